package org.heatsheet.calc.marking;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.reports.Course;
import org.heatsheet.model.Model;
import org.heatsheet.text.Language;

/** The nine labs, in their order. */
enum CourseLab {
    HEAT_FLUXES("lab1-heat-fluxes", "cutting", "Sweep_Table_1_1"),
    TOOL_FIELD("lab2-tool-field", "cutting", "Sweep_Table_2_1"),
    CONTACT_TEMPERATURE("lab3-contact-temperature", "cutting", "Sweep_Table_3_1"),
    UNSTEADY_CUTTING("lab4-unsteady-cutting", "interrupted", "Sweep_Pauses"),
    COOLANT("lab5-coolant", "coolant", "Sweep_Nozzle"),
    COOLED_TOOL("lab6-cooled-tool", "cutting", "Sweep_Table_6_1"),
    WORKPIECE("lab7-workpiece", "workpiece", "Sweep_Table_7_1"),
    GRINDING("lab8-grinding", "grinding", "Sweep_Table_8_1"),
    BURNISHING("lab9-burnishing", "burnishing", "Sweep_Table_9_1");

    final String workbook;
    private final String model;
    /** A range that no other workbook has, and that this one has had in every release and language. */
    private final String ownRange;

    CourseLab(String workbook, String model, String ownRange) {
        this.workbook = workbook;
        this.model = model;
        this.ownRange = ownRange;
    }

    static Optional<CourseLab> having(Set<String> rangeNames) {
        return Arrays.stream(values())
                .filter(lab -> rangeNames.contains(lab.ownRange))
                .findFirst();
    }

    /** The one whose steps its sheet Working shows. */
    Model model() {
        return Catalogue.named().read("model", model);
    }

    /** Its symbols and units. */
    Course course() {
        return new Course(model(), Language.current());
    }

    int number() {
        return ordinal() + 1;
    }
}
