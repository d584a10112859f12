package org.heatsheet.cells;

import org.heatsheet.model.Text;

/** Sizes beyond which a call is refused before any work is done, because Calc's window freezes while it runs. */
final class Limits {
    static final int ROWS = 10_000;
    static final int RESULTS = 1_000_000;
    static final double WORK_MICROS = 20e6;

    private Limits() {}

    /** For a block or a table, which may lie sideways. */
    static void requireReadable(Grid range) {
        if (range.rows() > ROWS || range.columns() > ROWS) {
            throw Messages.refusal("tooLarge", Text.exact(range.rows()), Text.exact(range.columns()), Text.exact(ROWS));
        }
    }
}
