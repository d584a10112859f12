package org.heatsheet.tools.workbooks.layout;

import java.util.List;
import java.util.Optional;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Sheet;

/** Something that stands in a pane of a {@link Page}. */
public interface Block {
    /** The columns that it needs, in cm. None if it fits any. */
    default List<Double> widths() {
        return List.of();
    }

    /** Draws it from the row {@code top} down, and returns how many rows it took. */
    int draw(Sheet sheet, Area top);

    /** Once drawn, the cells whose first error the page explains. */
    default Optional<Area> formulas() {
        return Optional.empty();
    }

    /** Once drawn, the cells whose first warning the page tells. */
    default Optional<Area> warnings() {
        return Optional.empty();
    }

    /** Once drawn, adds its counterpart to a lab's report, if it has one. */
    default void report(Paper paper, String pageTitle) {}

    /** What it works out behind the scenes, on the sheet Setup. */
    default List<Ledger> ledgers() {
        return List.of();
    }
}
