package org.heatsheet.cells;

import java.util.List;
import java.util.Optional;
import org.heatsheet.model.Text;
import org.heatsheet.model.Working;

/** A function with one value for each case, so ranges in its arguments broadcast. */
abstract class SweepFunction extends SheetFunction {
    SweepFunction(String name, Text description) {
        super(name, description);
    }

    SweepFunction(String name) {
        super(name);
    }

    abstract Question read(List<Grid> given);

    @Override
    final Grid compute(List<Grid> given) {
        return Sweep.run(read(given), this::refused);
    }

    @Override
    final Optional<Working> work(List<Grid> given, int row, int column) {
        return read(given).working(row, column);
    }
}
