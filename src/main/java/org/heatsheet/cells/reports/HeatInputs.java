package org.heatsheet.cells.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.model.Quantity;

/** HEAT_INPUTS: a case block to fill in. */
public final class HeatInputs extends SheetFunction {
    public HeatInputs() {
        super("HEAT_INPUTS");
        declareModel();
    }

    @Override
    protected Grid compute(List<Grid> given) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Quantity quantity : model(given).offeredInputs()) {
            rows.add(Arrays.asList(
                    Cell.of(quantity.name()),
                    quantity.prefill().map(Cell::of).orElse(Cell.BLANK),
                    Cell.of(quantity.unit().symbol()),
                    Cell.of(quantity.meaningAndRange())));
        }
        return Grid.of(rows);
    }
}
