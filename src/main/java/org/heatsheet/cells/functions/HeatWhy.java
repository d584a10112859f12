package org.heatsheet.cells.functions;

import java.util.List;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SheetFunction;

/** HEAT_WHY: the reason behind an error value. */
final class HeatWhy extends SheetFunction {
    HeatWhy() {
        super("HEAT_WHY");
        declare("cell", Argument.Use.REQUIRED);
    }

    @Override
    protected Grid compute(List<Grid> given) {
        return Grid.of(Cell.of(ErrorNumbers.OF_THIS_RUN.explain(
                ErrorNumbers.numberOf(argument(given, 0).first()))));
    }
}
