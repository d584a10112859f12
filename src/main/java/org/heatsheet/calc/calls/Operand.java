package org.heatsheet.calc.calls;

import com.sun.star.table.CellRangeAddress;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;

/** What a part of a formula comes to. An error is a cell whose number is NaN. */
final class Operand {
    /** Only Calc can tell. */
    static final Operand UNKNOWN = new Operand(Grid.OMITTED);

    static final Operand OMITTED = new Operand(Grid.OMITTED);

    final Grid grid;
    /** Null unless it is a reference. */
    final CellRangeAddress source;
    /** A reference to one empty cell, which is 0 or "" as the need is. */
    final boolean isEmptyCell;

    Operand(Grid grid) {
        this(grid, null, false);
    }

    Operand(Grid grid, CellRangeAddress source, boolean isEmptyCell) {
        this.grid = grid;
        this.source = source;
        this.isEmptyCell = isEmptyCell;
    }

    static Operand of(double number) {
        return new Operand(Grid.of(Cell.of(number)));
    }

    static boolean isError(Cell cell) {
        return cell.isNumber() && Double.isNaN(cell.number());
    }

    /** As arithmetic and an add-in get it. */
    Grid values() {
        return isEmptyCell ? Grid.of(Cell.of(0)) : grid;
    }

    boolean isOneNumber() {
        return !grid.isRange() && values().first().isNumber() && !isError(grid.first());
    }

    boolean isOneError() {
        return !grid.isRange() && isError(grid.first());
    }

    /** Outside an array formula, Calc would pick one of its cells where a single value is wanted. */
    boolean isRangeOfSheet() {
        return source != null && grid.isRange();
    }

    /** Null if it holds none. */
    Cell firstError() {
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                if (isError(grid.at(row, column))) {
                    return grid.at(row, column);
                }
            }
        }
        return null;
    }
}
