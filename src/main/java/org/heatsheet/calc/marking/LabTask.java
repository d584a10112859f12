package org.heatsheet.calc.marking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.input.NamedAmount;
import org.heatsheet.cells.input.TypedNumber;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.names.NameIndex;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Spelling;

/** What a lab sets a student: its inputs for each variant, as its shipped workbook and the teacher have them. */
final class LabTask {
    static final String INPUT = "case_";

    private static final String VARIED = "variant_";
    private static final double ROUNDING = 1e-9;

    final CourseLab lab;
    /** The columns of the variants, after their number. */
    final List<String> varied;

    private final SavedBook shipped;
    private final List<String> inputs;
    private final Grid variants;

    /** A teacher's {@code key} starts with the same columns as the lab's own table of variants. */
    LabTask(CourseLab lab, SavedBook shipped, Optional<Grid> key) {
        this.lab = lab;
        this.shipped = shipped;
        varied = named(VARIED);
        inputs = named(INPUT);
        variants = key.orElseGet(this::suppliedVariants);
    }

    /** From the top down. */
    private List<String> named(String prefix) {
        return shipped.names().stream()
                .filter(name -> name.startsWith(prefix))
                .sorted(Comparator.comparing(name -> shipped.find(name).get().top))
                .map(name -> name.substring(prefix.length()))
                .collect(Collectors.toList());
    }

    Grid variants() {
        return variants;
    }

    Grid suppliedVariants() {
        return shipped.find("Variants").get().cells();
    }

    /** The steps that the sheet Working asks for in some case. */
    List<String> steps() {
        Grid names = shipped.find("Row_names").get().cells();
        List<String> steps = new ArrayList<>();
        for (int row = 0; row < names.rows(); row++) {
            steps.add(names.at(row, 0).word());
        }
        return steps;
    }

    /** The row of a variant in a table of them, or −1. */
    static int rowOf(Cell variant, Grid table) {
        OptionalDouble number = bareNumber(variant);
        for (int row = 0; number.isPresent() && row < table.rows(); row++) {
            if (bareNumber(table.at(row, 0)).equals(number)) {
                return row;
            }
        }
        return -1;
    }

    static OptionalDouble bareNumber(Cell cell) {
        if (cell.isNumber()) {
            return SavedBook.isError(cell) ? OptionalDouble.empty() : OptionalDouble.of(cell.number());
        }
        TypedNumber typed = TypedNumber.parse(cell.text());
        return typed != null && typed.unit.isEmpty() ? OptionalDouble.of(typed.value) : OptionalDouble.empty();
    }

    /** Every input of the sheet Task in this row of the variants. */
    Map<String, Cell> inputsOf(int row) {
        Map<String, Cell> values = new LinkedHashMap<>();
        for (String name : inputs) {
            int column = varied.indexOf(name) + 1;
            values.put(name, column > 0 ? variants.at(row, column) : shipped.cell(INPUT + name));
        }
        if (lab == CourseLab.WORKPIECE) {
            estimateSource(values);
        }
        return values;
    }

    /** As lab 7's sheet Task does. */
    private void estimateSource(Map<String, Cell> values) {
        Map<String, Double> cut = new LinkedHashMap<>();
        for (String name : Arrays.asList("t", "s", "h", "k", "phi", "kc", "portion")) {
            cut.put(name, number(name, values.get(name), Cell.BLANK));
        }
        double sine = Math.sin(Math.toRadians(cut.get("phi")));
        values.put("P", Cell.of(cut.get("portion") * cut.get("kc") * cut.get("t") * cut.get("s")));
        values.put("l", Cell.of(cut.get("k") * cut.get("s") * sine + cut.get("h")));
        values.put("width", Cell.of(cut.get("t") / sine));
    }

    /** Those of the inputs that the model takes, as a function's arguments. */
    List<Grid> arguments(Map<String, Cell> values) {
        List<Grid> pairs = new ArrayList<>();
        values.forEach((name, value) -> {
            if (!value.isBlank() && !isOfTheCut(name)) {
                pairs.add(Grid.of(Cell.of(name)));
                pairs.add(Grid.of(value));
            }
        });
        return pairs;
    }

    /** Lab 7 has inputs above its case, from which it estimates the source. */
    private boolean isOfTheCut(String name) {
        return lab == CourseLab.WORKPIECE
                && shipped.find("Case").get().rowOf(shipped.find(INPUT + name).get()) < 0;
    }

    private Model modelOf(String name) {
        return (isOfTheCut(name) ? CourseLab.HEAT_FLUXES : lab).model();
    }

    /** Whether a value, with the unit that stands beside it, is the one that was set, however it is spelled. */
    boolean isSame(String name, Cell set, Cell value, Cell unit) {
        if (set.isBlank() || value.isBlank()) {
            return set.isBlank() && value.isBlank();
        }
        Quantity quantity = NameIndex.of(modelOf(name)).exactly(name);
        int word = quantity instanceof Choice ? ((Choice<?>) quantity).words().indexOf(set.word()) : -1;
        if (word >= 0) {
            return word == ((Choice<?>) quantity).words().indexOf(value.word());
        }
        if (!(quantity instanceof Choice)) {
            try {
                double wanted = number(name, set, Cell.BLANK);
                return Math.abs(number(name, value, unit) - wanted) <= ROUNDING * Math.abs(wanted);
            } catch (Refusal noNumber) {
                return set.word().equals(value.word()) && !value.isNumber();
            }
        }
        return Spelling.fold(set.word()).equals(Spelling.fold(value.word()));
    }

    /** Whether two rows of variants set the same. */
    boolean isSameVariant(Grid one, int row, Grid other, int otherRow) {
        for (int i = 0; i < varied.size(); i++) {
            if (!isSame(varied.get(i), one.at(row, i + 1), other.at(otherRow, i + 1), Cell.BLANK)) {
                return false;
            }
        }
        return true;
    }

    private double number(String name, Cell value, Cell unit) {
        Model model = modelOf(name);
        if (NameIndex.of(model).exactly(name) == null || value.isBlank()) {
            return bareNumber(value).orElseThrow(() -> MenuTexts.refusal("marking.noNumber", name));
        }
        Grid row = Grid.of(Collections.singletonList(Arrays.asList(Cell.of(name), value, unit)));
        return NamedAmount.read(model, row, 0)
                .orElseThrow(() -> MenuTexts.refusal("marking.noNumber", name))
                .number();
    }
}
