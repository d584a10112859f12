package org.heatsheet.tools.workbooks.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.names.NameIndex;

/**
 * The rows of the sheet Working: one for each step that some sample cases have, with the longest line that it has in
 * any. A step thus keeps its row, its height and the student's value beside it when the case gains or loses others.
 */
final class StepRows {
    /** Room for numbers that are longer than the samples'. */
    private static final String MARGIN = " 00000";

    private final Model model;
    private final List<String> names = new ArrayList<>();
    private final List<String> omitted = new ArrayList<>();
    private final Map<String, String> lines = new HashMap<>();
    private final List<Grid> samples = new ArrayList<>();

    /** A variation, such as "work=VK8 k=", changes some inputs. Each sample is worked by both methods. */
    StepRows(Model model, CaseBlock block, List<String> variations) {
        this.model = model;
        boolean hasMethods =
                model.quantities().stream().anyMatch(quantity -> quantity.name().equals("method"));
        for (String variation :
                Stream.concat(Stream.of(""), variations.stream()).toList()) {
            Map<String, String> inputs = sample(block, variation);
            for (String method : hasMethods ? Methods.BOTH : List.of("")) {
                inputs.put("method", method);
                merge(work(inputs));
            }
        }
    }

    private Map<String, String> sample(CaseBlock block, String variation) {
        Map<String, String> inputs = new LinkedHashMap<>();
        for (Quantity quantity : model.offeredInputs()) {
            block.all().stream()
                    .filter(input -> input.name().equals(quantity.name()) && input.isDerived())
                    .forEach(input -> inputs.put(
                            input.name(),
                            String.valueOf(quantity.usual().orElseThrow().number())));
        }
        block.all().stream()
                .filter(input -> !input.isDerived() && (block.inputs().contains(input) || block.model() != model))
                .forEach(input -> inputs.put(input.name(), input.value().replaceAll("^@\\[|]$", "")));
        Stream.of(variation.split(" "))
                .filter(change -> !change.isEmpty())
                .forEach(change -> inputs.put(change.split("=", 2)[0], change.split("=", 2)[1]));
        return inputs;
    }

    /** In Russian, whose lines are the longer. */
    private Grid work(Map<String, String> inputs) {
        List<Grid> arguments = new ArrayList<>(Stream.of(model.name(), "report", "ru")
                .map(word -> Grid.of(Cell.of(word)))
                .toList());
        inputs.forEach((name, value) -> {
            if (!value.isEmpty()) {
                arguments.addAll(List.of(Grid.of(Cell.of(name)), Grid.of(Cell.of(value))));
            }
        });
        Grid working = SheetFunctions.named("HEAT_WORKING").call(arguments);
        if (!working.isRange()) {
            throw new IllegalArgumentException(model.name() + " has no working for " + inputs);
        }
        return working;
    }

    private void merge(Grid working) {
        samples.add(working);
        int next = 0;
        for (int row = 0; row < working.rows(); row++) {
            String name = working.at(row, 0).text();
            if (!names.contains(name)) {
                names.add(next, name);
            }
            next = Math.max(next, names.indexOf(name) + 1);
            String line = line(working, row) + MARGIN;
            lines.merge(name, line, (known, other) -> known.length() < other.length() ? other : known);
        }
    }

    private static String line(Grid working, int row) {
        return working.at(row, 2).text() + " = " + working.at(row, 3).text();
    }

    /** The lines that the longest sample takes in a report. */
    int mostLines() {
        return samples.stream()
                .mapToInt(working -> IntStream.range(0, working.rows())
                        .filter(row -> names.contains(working.at(row, 0).text()))
                        .map(row -> ReportLines.needed(
                                working.at(row, 1).text() + " "
                                        + working.at(row, 6).text(),
                                line(working, row) + " = " + working.at(row, 7).text()))
                        .sum())
                .max()
                .orElseThrow();
    }

    /** Leaves out the steps after this one, unless it is empty. */
    StepRows endingAt(String last) {
        if (!last.isEmpty()) {
            List<String> later = names.subList(names.indexOf(last) + 1, names.size());
            omitted.addAll(later);
            later.clear();
        }
        return this;
    }

    List<String> omitted() {
        return omitted;
    }

    List<String> names() {
        return names;
    }

    Quantity quantity(String name) {
        return NameIndex.of(model).asked(name);
    }

    String longestLine(String name) {
        return lines.get(name);
    }
}
