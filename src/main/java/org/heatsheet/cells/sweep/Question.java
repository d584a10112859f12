package org.heatsheet.cells.sweep;

import java.util.Optional;
import org.heatsheet.cells.Cell;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.solving.WorkedSolution;

/** A call whose arguments have been read. It has an answer for each place of its shape. */
public abstract class Question {
    public final SweepShape shape;

    protected Question(SweepShape shape) {
        this.shape = shape;
    }

    public abstract Cell answer(int row, int column);

    public Cost cost(int row, int column) {
        return Cost.each(1);
    }

    /** The quantity whose cell unit the answer is in, if there is one. */
    public Optional<Quantity> answered(int row, int column) {
        return Optional.empty();
    }

    /** How the answer comes about, if a model gives it. */
    public Optional<WorkedSolution> solution(int row, int column) {
        return Optional.empty();
    }
}
