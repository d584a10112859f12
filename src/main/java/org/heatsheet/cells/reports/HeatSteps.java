package org.heatsheet.cells.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Remark;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;

/** HEAT_STEPS: the worked solution, a row per quantity, then a row per note or warning. */
public final class HeatSteps extends CaseReport {
    public HeatSteps() {
        super("HEAT_STEPS");
    }

    @Override
    protected Grid compute(List<Grid> given) {
        WorkedSolution solution = solve(given);
        List<List<Cell>> rows = new ArrayList<>();
        for (Step step : solution.steps()) {
            rows.add(Arrays.asList(
                    Cell.of(step.quantity.name()),
                    Cell.of(step.value),
                    Cell.of(step.quantity.unit().symbol()),
                    Cell.of(step.quantity.meaning()),
                    Cell.of(step.formula()),
                    Cell.of(step.origin.name().toLowerCase(Locale.ROOT))));
        }
        Cell warning = Cell.of("warning");
        for (Remark remark : solution.remarks()) {
            rows.add(Arrays.asList(warning, Cell.BLANK, Cell.BLANK, Cell.of(remark.text), Cell.BLANK, warning));
        }
        return Grid.of(rows);
    }
}
