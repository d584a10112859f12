package org.heatsheet.cells.input;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.input.Provenance.Place;
import org.heatsheet.model.Model;
import org.heatsheet.text.Text;

/** A range with each cell classified. */
final class TypedGrid {
    /** No row or column. Its cells are blank. */
    static final int NONE = -1;
    /** Each different text is tried in many readings, which takes about a millisecond. */
    private static final int MOST_TEXTS = 1000;

    final Model model;
    final int rows;
    final int columns;
    private final TypedCell[] cells;
    private final boolean turned;

    private TypedGrid(Model model, int rows, int columns, TypedCell[] cells, boolean turned) {
        this.model = model;
        this.rows = rows;
        this.columns = columns;
        this.cells = cells;
        this.turned = turned;
    }

    static TypedGrid of(Model model, Grid range) {
        requireFewTexts(range);
        TypedCell[] cells = new TypedCell[range.rows() * range.columns()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = TypedCell.of(model, range.at(i / range.columns(), i % range.columns()));
        }
        return new TypedGrid(model, range.rows(), range.columns(), cells, false);
    }

    private static void requireFewTexts(Grid range) {
        Set<String> texts = new HashSet<>();
        for (int row = 0; row < range.rows(); row++) {
            for (int column = 0; column < range.columns(); column++) {
                String text = range.at(row, column).text();
                if (text != null && texts.add(text) && texts.size() > MOST_TEXTS) {
                    throw CellTexts.refusal("tooManyTexts", Text.exact(MOST_TEXTS));
                }
            }
        }
    }

    /** Blank outside the range. */
    TypedCell at(int row, int column) {
        if (row < 0 || column < 0 || row >= rows || column >= columns) {
            return TypedCell.of(model, Cell.BLANK);
        }
        return cells[turned ? column * rows + row : row * columns + column];
    }

    /** Of a cell, in the range as it was given. */
    Place place(int row, int column) {
        return turned ? new Place(0, column, row, false) : new Place(0, row, column, false);
    }

    TypedGrid transposed() {
        return new TypedGrid(model, columns, rows, cells, !turned);
    }

    int countInRow(int row, Predicate<TypedCell> test) {
        int count = 0;
        for (int column = 0; column < columns; column++) {
            count += test.test(at(row, column)) ? 1 : 0;
        }
        return count;
    }

    int countInColumn(int column, Predicate<TypedCell> test) {
        return transposed().countInRow(column, test);
    }

    /** The first cell that passes the test, or null. */
    TypedCell find(Predicate<TypedCell> test) {
        for (TypedCell cell : cells) {
            if (test.test(cell)) {
                return cell;
            }
        }
        return null;
    }

    /** The next cell along the row that is no filler; blank if there is none. */
    TypedCell after(int row, int column) {
        int next = column + 1;
        while (next < columns && at(row, next).isFiller) {
            next++;
        }
        return at(row, next);
    }

    /** Whether the row only numbers the columns, as 1, 2, 3 under the headings of a printed table. */
    boolean numbersColumns(int row) {
        int count = 0;
        for (int column = 0; column < columns; column++) {
            TypedCell cell = at(row, column);
            if (!cell.isBlank() && !cell.cell.word().equals(Integer.toString(++count))) {
                return false;
            }
        }
        return count > 2;
    }
}
