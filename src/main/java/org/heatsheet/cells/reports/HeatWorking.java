package org.heatsheet.cells.reports;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.solving.Step;

/** HEAT_WORKING: each computed step in symbols, with its numbers put in, and as a plain Calc formula. */
public final class HeatWorking extends CaseReport {
    public HeatWorking() {
        super("HEAT_WORKING");
    }

    @Override
    protected Grid compute(List<Grid> given) {
        List<List<Cell>> rows = solve(given).calculation().stream()
                .filter(step -> step.origin == Step.Origin.COMPUTED || isWorkedDefault(step))
                .map(HeatWorking::row)
                .collect(Collectors.toList());
        if (rows.isEmpty()) {
            throw CellTexts.refusal("nothingToWork");
        }
        return Grid.of(rows);
    }

    /** Such as beta = 90° − gamma. */
    private static boolean isWorkedDefault(Step step) {
        return !step.formula().isEmpty() && !step.sources().isEmpty();
    }

    private static List<Cell> row(Step step) {
        return Arrays.asList(
                Cell.of(step.quantity.name()),
                Cell.of(step.formulaInSymbols()),
                step.withNumbers().map(Cell::of).orElse(Cell.BLANK),
                Cell.of(step.value),
                Cell.of(step.quantity.unit().symbol()),
                Cell.of(step.equation()),
                Cell.of(step.calcFormula().orElse("")));
    }
}
