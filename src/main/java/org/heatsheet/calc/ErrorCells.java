package org.heatsheet.calc;

import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import java.util.Arrays;
import java.util.Comparator;
import org.heatsheet.cells.ErrorNumbers;

/** HEAT_WHY takes a reference, not a value: Calc would not call it with an error as its argument. */
final class ErrorCells {
    private static final int LETTERS = 26;

    private ErrorCells() {}

    /** The reason for a cell's error; for a range, the address and reason of its first. Empty if there is none. */
    static Object explain(XCellRange range) {
        CellRangeAddress whole = Uno.as(XCellRangeAddressable.class, range).getRangeAddress();
        if (whole.StartRow == whole.EndRow && whole.StartColumn == whole.EndColumn) {
            return reason(range, 0, 0);
        }
        CellRangeAddress[] errors = Uno.as(XCellRangesQuery.class, range)
                .queryFormulaCells(FormulaResult.ERROR)
                .getRangeAddresses();
        return Arrays.stream(errors)
                .min(Comparator.comparingInt((CellRangeAddress part) -> part.StartRow)
                        .thenComparingInt(part -> part.StartColumn))
                .map(first -> columnName(first.StartColumn) + (first.StartRow + 1) + ": "
                        + reason(range, first.StartColumn - whole.StartColumn, first.StartRow - whole.StartRow))
                .orElse("");
    }

    private static Object reason(XCellRange range, int column, int row) {
        int number = Uno.call(() -> range.getCellByPosition(column, row)).getError();
        return Calls.of("HEAT_WHY", ErrorNumbers.error(number).number());
    }

    private static String columnName(int column) {
        return (column < LETTERS ? "" : columnName(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
