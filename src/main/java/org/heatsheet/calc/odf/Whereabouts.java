package org.heatsheet.calc.odf;

import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.xml.sax.Attributes;

/** Keeps track of the sheet and the cell as a document's content.xml streams by. */
public final class Whereabouts {
    public static final String CELL = "table:table-cell";
    public static final String ROW = "table:table-row";
    public static final String COLUMNS_REPEATED = "table:number-columns-repeated";

    private static final int NONE = -1;

    private int depth;
    private int sheetDepth = NONE;
    private int cellDepth = NONE;
    private int sheet = NONE;
    private int row;
    private int rowsRepeated;
    private int column;
    private int columnsRepeated;

    /** Cells also occur outside the sheets, in recorded changes. */
    public void enter(String name, Attributes attributes) {
        depth++;
        if (cellDepth != NONE) {
            return;
        }
        if (sheetDepth == NONE) {
            if (name.equals("table:table")) {
                sheetDepth = depth;
                sheet++;
                row = 0;
            }
        } else if (name.equals(ROW)) {
            column = 0;
            rowsRepeated = count(attributes, "table:number-rows-repeated");
        } else if (name.equals(CELL) || name.equals("table:covered-table-cell")) {
            cellDepth = depth;
            columnsRepeated = count(attributes, COLUMNS_REPEATED);
        }
    }

    public void leave(String name) {
        if (atCell()) {
            cellDepth = NONE;
            column += columnsRepeated;
        } else if (atSheet()) {
            sheetDepth = NONE;
        } else if (atRow(name)) {
            row += rowsRepeated;
        }
        depth--;
    }

    public int depth() {
        return depth;
    }

    public boolean atSheet() {
        return depth == sheetDepth;
    }

    public boolean atRow(String name) {
        return sheetDepth != NONE && cellDepth == NONE && name.equals(ROW);
    }

    public boolean atCell() {
        return depth == cellDepth;
    }

    public boolean atChildOfCell() {
        return cellDepth != NONE && depth == cellDepth + 1;
    }

    /** {@link FormulaTokens#GLOBAL} outside the sheets. */
    public int sheet() {
        return sheetDepth == NONE ? FormulaTokens.GLOBAL : sheet;
    }

    /** The first of the cells that the element stands for; at the end of a row, the first that it has not written. */
    public CellPosition place() {
        return new CellPosition(sheet, column, row);
    }

    /** How many cells the element stands for. Calc never writes a formula cell as repeated. */
    public int columns() {
        return columnsRepeated;
    }

    public int rows() {
        return rowsRepeated;
    }

    public static int count(Attributes attributes, String name) {
        String value = attributes.getValue(name);
        return value == null ? 1 : Integer.parseInt(value);
    }
}
