package org.heatsheet.calc.menu;

import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.heatsheet.calc.Addresses;

/** Where a cell is, counting from 0. Unlike UNO's addresses, it can be a key. */
final class Place {
    final int sheet;
    final int column;
    final int row;

    Place(int sheet, int column, int row) {
        this.sheet = sheet;
        this.column = column;
        this.row = row;
    }

    static Place firstOf(CellRangeAddress range) {
        return new Place(range.Sheet, range.StartColumn, range.StartRow);
    }

    /** Row by row. */
    static List<Place> allOf(CellRangeAddress... ranges) {
        List<Place> places = new ArrayList<>();
        for (CellRangeAddress range : ranges) {
            for (int row = range.StartRow; row <= range.EndRow; row++) {
                for (int column = range.StartColumn; column <= range.EndColumn; column++) {
                    places.add(new Place(range.Sheet, column, row));
                }
            }
        }
        return places;
    }

    /** Such as A3:C12. */
    static String nameOf(CellRangeAddress range) {
        return firstOf(range) + ":" + Addresses.cell(range.EndColumn, range.EndRow);
    }

    /** The range that starts here. */
    CellRangeAddress spanning(int columns, int rows) {
        return new CellRangeAddress((short) sheet, column, row, column + columns - 1, row + rows - 1);
    }

    boolean isIn(CellRangeAddress range) {
        return sheet == range.Sheet
                && column >= range.StartColumn
                && column <= range.EndColumn
                && row >= range.StartRow
                && row <= range.EndRow;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Place
                && sheet == ((Place) other).sheet
                && column == ((Place) other).column
                && row == ((Place) other).row;
    }

    @Override
    public int hashCode() {
        return Objects.hash(sheet, column, row * 1021);
    }

    /** Such as B3. */
    @Override
    public String toString() {
        return Addresses.cell(column, row);
    }
}
