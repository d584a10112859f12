package org.heatsheet.cells.call;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.sweep.Question;
import org.heatsheet.cells.sweep.Sweep;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;

/** A function with one value for each case, so ranges in its arguments broadcast. */
public abstract class SweepFunction extends SheetFunction {
    protected SweepFunction(String name, Text description) {
        super(name, description);
    }

    protected SweepFunction(String name) {
        super(name);
    }

    protected abstract Question read(List<Grid> given);

    @Override
    protected final Grid compute(List<Grid> given) {
        return Sweep.run(read(given), this::refused);
    }

    @Override
    public final Optional<Quantity> answered(List<Grid> given, int row, int column) {
        try {
            return read(given).answered(row, column);
        } catch (Refusal toldByTheResult) {
            return Optional.empty();
        }
    }

    @Override
    public final boolean sweeps() {
        return true;
    }

    @Override
    protected final BiFunction<Integer, Integer, Optional<WorkedSolution>> solutions(List<Grid> given) {
        Question question = read(given);
        Sweep.requireAffordable(question);
        return question::solution;
    }

    @Override
    protected final Optional<WorkedSolution> work(List<Grid> given, int row, int column) {
        return read(given).solution(row, column);
    }
}
