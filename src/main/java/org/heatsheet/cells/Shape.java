package org.heatsheet.cells;

import org.heatsheet.model.Text;

/** The size of a call's result, which grows to fit each range that is swept: a column by a row is a grid. */
final class Shape {
    private int rows = 1;
    private int columns = 1;

    void include(Text name, Grid range) {
        if (!range.isRange()) {
            return;
        }
        if (!fits(rows, range.rows()) || !fits(columns, range.columns())) {
            throw Messages.refusal(
                    "shapesDiffer",
                    name,
                    Text.exact(range.rows()),
                    Text.exact(range.columns()),
                    Text.exact(rows),
                    Text.exact(columns));
        }
        rows = Math.max(rows, range.rows());
        columns = Math.max(columns, range.columns());
        if ((long) rows * columns > Limits.RESULTS) {
            throw Messages.refusal("tooManyResults", Text.exact(rows), Text.exact(columns), Text.exact(Limits.RESULTS));
        }
    }

    private static boolean fits(int length, int other) {
        return length == other || length == 1 || other == 1;
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    int size() {
        return rows * columns;
    }
}
