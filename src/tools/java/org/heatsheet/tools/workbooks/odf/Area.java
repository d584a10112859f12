package org.heatsheet.tools.workbooks.odf;

import org.heatsheet.calc.office.Addresses;

/** A rectangle of cells. Rows and columns count from 0. */
public record Area(String sheet, int row, int column, int rows, int columns) {
    /** A part of this area, or a reach beyond it, measured from its first cell. */
    public Area part(int down, int across, int height, int width) {
        return new Area(sheet, row + down, column + across, height, width);
    }

    public Area cell(int down, int across) {
        return part(down, across, 1, 1);
    }

    /** For a formula on the same sheet: stays put when the formula is dragged. */
    public String fixed() {
        return reference("$");
    }

    /** For a formula on the same sheet: moves down with the formula. */
    public String moving() {
        return reference("");
    }

    /** For a formula on the same sheet: this one cell, which moves sideways with the formula. */
    public String movingAcross() {
        return "[." + Addresses.column(column) + "$" + (row + 1) + "]";
    }

    /** For a formula on another sheet. Backticks stand for the quotes around a sheet's name. */
    public String external() {
        return "[" + corners("$`" + sheet + "`.", "$") + "]";
    }

    String address() {
        return corners("$'" + sheet + "'.", "$");
    }

    private String reference(String rowMark) {
        return "[" + corners(".", rowMark) + "]";
    }

    private String corners(String prefix, String rowMark) {
        String first = prefix + "$" + Addresses.column(column) + rowMark + (row + 1);
        String last = prefix + "$" + Addresses.column(column + columns - 1) + rowMark + (row + rows);
        return rows == 1 && columns == 1 ? first : first + ":" + last;
    }
}
