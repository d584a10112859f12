package org.heatsheet.cells.sweep;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.text.Language;

/** As a {@link Sweep}, but each place is answered when it is first read. */
public final class LazyAnswers {
    private LazyAnswers() {}

    public static Grid to(Question question, Function<String, Cell> refuse) {
        int columns = question.shape.columns();
        Map<Integer, Cell> known = new HashMap<>();
        return new Grid(
                question.shape.rows(),
                columns,
                (row, column) ->
                        known.computeIfAbsent(row * columns + column, key -> answer(question, row, column, refuse)));
    }

    private static Cell answer(Question question, int row, int column, Function<String, Cell> refuse) {
        try {
            return question.answer(row, column);
        } catch (RuntimeException failure) {
            return refuse.apply(CellTexts.reason(failure).in(Language.current()));
        }
    }
}
