package org.heatsheet.cells;

import java.util.Optional;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Working;

/** A call whose arguments have been read. It has an answer for each place of its shape. */
interface Question {
    Shape shape();

    Cell answer(int row, int column);

    default Cost cost(int row, int column) {
        return Cost.each(1);
    }

    /** How the answer comes about, if a model gives it. */
    default Optional<Working> working(int row, int column) {
        return Optional.empty();
    }
}
