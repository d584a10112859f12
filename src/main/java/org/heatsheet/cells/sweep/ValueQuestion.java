package org.heatsheet.cells.sweep;

import java.util.Optional;
import java.util.function.Function;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Case;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Text;

/** Asks a model for one of its quantities. */
public class ValueQuestion extends Question {
    private final SweptInputs inputs;
    private final Asked asked;

    /** Which quantity a place asks for. */
    @FunctionalInterface
    public interface Asked {
        Quantity at(int row, int column);
    }

    public ValueQuestion(SweptInputs inputs, Asked asked) {
        super(inputs.shape);
        this.inputs = inputs;
        this.asked = asked;
    }

    /** The quantities that an argument names: one for the whole call, or a range of them, such as a table's header. */
    public static Asked asked(Grid names, Function<Cell, Quantity> lookUp) {
        if (names.isRange()) {
            return (row, column) -> lookUp.apply(names.broadcast(row, column));
        }
        Quantity quantity = lookUp.apply(names.first());
        return (row, column) -> quantity;
    }

    /** Widens the result to the range of names, if there is one. */
    public ValueQuestion sweeping(String argument, Grid names) {
        inputs.shape.include(Text.plain(argument), names);
        return this;
    }

    @Override
    public Cell answer(int row, int column) {
        Case c = inputs.at(row, column);
        Quantity quantity = asked.at(row, column);
        return quantity.isBlankIn(c) ? Cell.BLANK : Cell.of(c.ask(quantity));
    }

    @Override
    public Cost cost(int row, int column) {
        return inputs.at(row, column).cost(asked.at(row, column));
    }

    @Override
    public Optional<Quantity> answered(int row, int column) {
        return Optional.of(asked.at(row, column));
    }

    @Override
    public Optional<WorkedSolution> solution(int row, int column) {
        Quantity quantity = asked.at(row, column);
        return Optional.of(inputs.at(row, column))
                .filter(c -> !quantity.isBlankIn(c))
                .map(c -> WorkedSolution.towards(c, quantity));
    }
}
