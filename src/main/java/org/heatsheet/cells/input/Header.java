package org.heatsheet.cells.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.input.Provenance.Place;
import org.heatsheet.model.Model;
import org.heatsheet.text.Text;

/**
 * A lab table's header, whose values follow as the next argument. It may have rows of titles, meanings and units, and
 * may stand as columns. Several rows of values make a sweep.
 */
final class Header {
    private static final int MOST_ROWS = 6;
    private static final int MOST_CELLS_SEARCHED = 200;

    private final Model model;
    /** A column for each name. */
    private final TypedGrid cells;

    private final int nameRow;
    private final boolean standing;
    /** Null until the header is used as one. */
    private volatile List<HeaderColumn> columns;

    private Header(TypedGrid cells, boolean standing) {
        model = cells.model;
        this.cells = cells;
        this.standing = standing;
        nameRow = rowWithMostNames(cells);
    }

    /** Null if {@code range} holds values, and so can only be a block. */
    static Header of(TypedGrid range) {
        TypedGrid turned = range.transposed();
        boolean standing = range.columns == 1
                || range.rows > 1 && names(turned, rowWithMostNames(turned)) > names(range, rowWithMostNames(range));
        TypedGrid cells = standing ? turned : range;
        if (cells.rows > MOST_ROWS || cells.find(cell -> !cell.isBlank()) == null) {
            return null;
        }
        for (int row = 0; row < cells.rows; row++) {
            if (cells.countInRow(row, TypedCell::isValue) > 0 && !(row > 0 && cells.numbersColumns(row))) {
                return null;
            }
        }
        return new Header(cells, standing);
    }

    private static int rowWithMostNames(TypedGrid cells) {
        int best = 0;
        int most = 0;
        for (int row = 0; row < cells.rows; row++) {
            int count = names(cells, row);
            if (count > most) {
                best = row;
                most = count;
            }
        }
        return best;
    }

    /** A name that is also a unit counts for less, and for nothing after a name of that unit. */
    private static int names(TypedGrid cells, int row) {
        return IntStream.range(0, cells.columns)
                .filter(column -> cells.at(row, column).label != null
                        && !isUnitOf(cells.at(row, column - 1), cells.at(row, column)))
                .map(column -> cells.at(row, column).isUnit ? 1 : 2)
                .sum();
    }

    private static boolean isUnitOf(TypedCell name, TypedCell unit) {
        return unit.isUnit && name.label != null && name.label.isInWords() && name.label.takesUnit(unit.text);
    }

    /** Null if {@code following} is not its values, so that it is a block with blank values after all. */
    List<Entry> entries(Grid following) {
        if (standing && isOneHeading(following)) {
            boolean inRow = following.columns() > 1;
            return new Header(cells.transposed(), false).read(inRow ? following.transposed() : following, inRow);
        }
        Grid values = standing ? following.transposed() : following;
        boolean across = values.columns() == 1 && values.rows() == cells.columns;
        values = across ? values.transposed() : values;
        boolean fits = values.columns() == cells.columns;
        if (!expectsValues(values, fits)) {
            return null;
        }
        if (!fits) {
            throw CellTexts.refusal(
                    "headerLength",
                    cells.after(nameRow, -1).cell.shown(),
                    Text.exact(cells.columns),
                    Text.exact(values.columns()));
        }
        return read(values, across);
    }

    /** One name over its unit. With a value for each, "tau" over "s" is two names. */
    private boolean isOneHeading(Grid following) {
        TypedCell unit = cells.at(0, cells.columns - 1);
        boolean isLine = following.rows() == 1 || following.columns() == 1;
        if (cells.rows > 1
                || cells.columns != 2
                || !unit.isUnit
                || !isLine
                || !TypedNumber.isAmount(following.first())) {
            return false;
        }
        return unit.label == null
                || isUnitOf(cells.at(0, 0), unit)
                || following.rows() * following.columns() != 2
                        && new LabelReader(model, true, unit.text).of(cells.at(0, 0)) != null;
    }

    /** A block whose values are blank looks like a header too, and so does one that names a material of its own. */
    private boolean expectsValues(Grid following, boolean fits) {
        if (cells.rows == 1 && cells.at(0, 0).label != null && cells.at(0, 1).label != null) {
            return true;
        }
        return following.isRange()
                && !startsInputs(following, fits)
                && (fits && !hasBlankRow() || hasNumber(following));
    }

    private boolean hasBlankRow() {
        for (int row = nameRow + 1; row < cells.rows; row++) {
            if (cells.countInRow(row, cell -> !cell.isBlank()) == 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasNumber(Grid range) {
        for (int i = 0; i < Math.min(range.rows() * range.columns(), MOST_CELLS_SEARCHED); i++) {
            if (TypedNumber.isAmount(range.at(i / range.columns(), i % range.columns()))) {
                return true;
            }
        }
        return false;
    }

    /** Whether an argument names inputs of its own. Under Run or Note, anything may stand. */
    private boolean startsInputs(Grid argument, boolean fits) {
        for (int i = 0; i < Math.min(argument.rows() * argument.columns(), MOST_CELLS_SEARCHED); i++) {
            int column = i % argument.columns();
            Cell cell = argument.at(i / argument.columns(), column);
            if (!cell.isNumber()
                    && isName(TypedCell.of(model, cell))
                    && !(fits && cells.countInColumn(column, heading -> heading.heading != null) > 0)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isName(TypedCell cell) {
        return cell.label != null && !cell.isWord;
    }

    private List<Entry> read(Grid values, boolean across) {
        if (columns == null) {
            List<HeaderColumn> all = new ArrayList<>();
            for (int column = 0; column < cells.columns; column++) {
                all.add(new HeaderColumn(cells, nameRow, column, ""));
            }
            columns = all;
        }
        EntryList entries = new EntryList(model);
        for (int index = 0; index < cells.columns; index++) {
            Grid under = values.column(index);
            String unit = TypedNumber.unitOf(under.first());
            HeaderColumn column = unit.isEmpty() || !TypedNumber.isAmount(under.first())
                    ? columns.get(index)
                    : new HeaderColumn(cells, nameRow, index, unit);
            if (column.label != null) {
                Place place = standing == across ? new Place(0, 0, index, across) : new Place(0, index, 0, across);
                entries.add(Entry.listed(column.label, standing ? under.transposed() : under, "")
                        .at(place));
            } else if (column.isBlank && !under.transposed().isBlankRow(0)) {
                throw CellTexts.refusal("headerGap", Text.exact(index + 1));
            }
        }
        return entries.all();
    }
}
