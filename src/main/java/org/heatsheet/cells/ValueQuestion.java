package org.heatsheet.cells;

import java.util.Optional;
import java.util.function.Function;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Text;
import org.heatsheet.model.Working;

/** Asks a model for one of its quantities. */
final class ValueQuestion implements Question {
    private final Inputs inputs;
    private final Asked asked;

    /** Which quantity a place asks for. */
    @FunctionalInterface
    interface Asked {
        Quantity at(int row, int column);
    }

    ValueQuestion(Inputs inputs, Asked asked) {
        this.inputs = inputs;
        this.asked = asked;
    }

    /** The quantities that an argument names: one for the whole call, or a range of them, such as a table's header. */
    static Asked asked(Grid names, Function<Cell, Quantity> lookUp) {
        if (names.isRange()) {
            return (row, column) -> lookUp.apply(names.broadcast(row, column));
        }
        Quantity quantity = lookUp.apply(names.first());
        return (row, column) -> quantity;
    }

    /** Widens the result to the range of names, if there is one. */
    ValueQuestion sweeping(String argument, Grid names) {
        inputs.shape.include(Text.plain(argument), names);
        return this;
    }

    @Override
    public Shape shape() {
        return inputs.shape;
    }

    @Override
    public Cell answer(int row, int column) {
        return Cell.of(inputs.at(row, column).ask(asked.at(row, column)));
    }

    @Override
    public Cost cost(int row, int column) {
        return inputs.at(row, column).cost(asked.at(row, column));
    }

    @Override
    public Optional<Working> working(int row, int column) {
        return Optional.of(Working.towards(inputs.at(row, column), asked.at(row, column)));
    }
}
