package org.heatsheet.calc.marking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heatsheet.calc.marking.SavedBook.Region;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.Cell;

/** Where a handed-in Task departs from the variant, such as "V = 150 m/min (120)". */
final class ChangedInputs {
    private ChangedInputs() {}

    static List<String> of(SavedBook book, LabTask task, Map<String, Cell> set) {
        List<String> changes = new ArrayList<>();
        Set<Integer> listedRows = new HashSet<>();
        set.forEach((name, wanted) -> book.find(LabTask.INPUT + name).ifPresent(cell -> {
            book.find("Case").ifPresent(block -> listedRows.add(block.rowOf(cell)));
            Cell value = cell.at(0, 0);
            // A Calc without the add-in saves errors in the inputs that the sheet works out. An empty method is manual.
            boolean unknown = SavedBook.isError(value) || "method".equals(name) && value.isBlank();
            if (!unknown && !task.isSame(name, wanted, value, unit(cell.at(0, 1)))) {
                changes.add(stated(name, value, cell.at(0, 1)) + " (" + shown(wanted) + ")");
            }
        }));
        book.find("Case").ifPresent(block -> {
            // Its first row is the header, or else a listed input.
            for (int row = 1; row < block.rows; row++) {
                if (!listedRows.contains(row)) {
                    addIfGiven(changes, block, row, block.at(row, 2));
                }
            }
        });
        book.find("Own").ifPresent(material -> {
            // Its first row sets the method.
            for (int row = 1; row < material.rows; row++) {
                addIfGiven(changes, material, row, Cell.BLANK);
            }
        });
        return changes;
    }

    private static void addIfGiven(List<String> changes, Region block, int row, Cell unit) {
        Cell value = block.at(row, 1);
        if (!block.at(row, 0).isBlank() && !value.isBlank() && !SavedBook.isError(value)) {
            changes.add(stated(block.at(row, 0).word(), value, unit));
        }
    }

    private static Cell unit(Cell beside) {
        return beside.isNumber() ? Cell.BLANK : beside;
    }

    private static String stated(String name, Cell value, Cell unit) {
        return (name + " = " + shown(value) + " "
                        + (value.isBlank() ? "" : unit(unit).word()))
                .trim();
    }

    private static String shown(Cell value) {
        return value.isBlank() ? MenuTexts.get("marking.blank") : HandedIn.shown(value);
    }
}
