package org.heatsheet.calc.calls;

import com.sun.star.sheet.ComplexReference;
import com.sun.star.sheet.ReferenceFlags;
import com.sun.star.sheet.SingleReference;
import com.sun.star.table.CellContentType;
import com.sun.star.table.CellRangeAddress;
import java.util.HashMap;
import java.util.Map;
import org.heatsheet.calc.addin.UnoValues;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;

/** The values of constants and references. It reads a range once, so it serves only while the document does not change. */
final class ReferredCells {
    private static final int DELETED =
            ReferenceFlags.COLUMN_DELETED | ReferenceFlags.ROW_DELETED | ReferenceFlags.SHEET_DELETED;

    private final CalcDocument document;
    private final long mostCells;
    private final CellRangeAddress wholeSheet;
    private final Map<String, Operand> blocks = new HashMap<>();

    ReferredCells(CalcDocument document, long mostCells) {
        this.document = document;
        this.mostCells = mostCells;
        wholeSheet = Ranges.address(document.sheets.get(0));
    }

    /** {@code data} is that of a token in a formula at {@code place}. */
    Operand of(Object data, CellPosition place) {
        if (data instanceof SingleReference) {
            return between((SingleReference) data, (SingleReference) data, place, true);
        }
        if (data instanceof ComplexReference) {
            return between(((ComplexReference) data).Reference1, ((ComplexReference) data).Reference2, place, false);
        }
        boolean constant = data instanceof Double || data instanceof String || data instanceof Object[][];
        return constant ? new Operand(UnoValues.toGrid(data)) : Operand.UNKNOWN;
    }

    private Operand between(SingleReference one, SingleReference other, CellPosition place, boolean single) {
        CellPosition a = FormulaTokens.resolve(one, place);
        CellPosition b = FormulaTokens.resolve(other, place);
        if (((one.Flags | other.Flags) & DELETED) != 0 || a.sheet != b.sheet || !exists(a) || !exists(b)) {
            return Operand.UNKNOWN;
        }
        return single
                ? cell(a)
                : range(new CellPosition(a.sheet, Math.min(a.column, b.column), Math.min(a.row, b.row))
                        .spanning(Math.abs(a.column - b.column) + 1, Math.abs(a.row - b.row) + 1));
    }

    Operand cell(CellPosition place) {
        Operand cell = read(place.spanning(1, 1));
        boolean empty = cell.grid.first().isBlank() && document.cell(place).getType() == CellContentType.EMPTY;
        return new Operand(cell.grid, cell.source, empty);
    }

    Operand range(CellRangeAddress range) {
        long size = (range.EndRow - range.StartRow + 1L) * (range.EndColumn - range.StartColumn + 1);
        return size > mostCells
                ? Operand.UNKNOWN
                : blocks.computeIfAbsent(range.Sheet + CellPosition.nameOf(range), key -> read(range));
    }

    private Operand read(CellRangeAddress range) {
        Object[][] rows = document.values(range);
        Grid.Source cells = (row, column) -> {
            Object value = rows[row][column];
            if (value instanceof Double) {
                return Cell.of((Double) value);
            }
            CellPosition place = new CellPosition(range.Sheet, range.StartColumn + column, range.StartRow + row);
            return value instanceof String
                    ? Cell.of((String) value)
                    : ErrorNumbers.error(document.cell(place).getError());
        };
        return new Operand(new Grid(rows.length, rows[0].length, cells), range, false);
    }

    /** A name's relative reference can point off the sheet. */
    private boolean exists(CellPosition place) {
        return place.sheet >= 0
                && place.sheet < document.sheets.size()
                && new CellPosition(0, place.column, place.row).isIn(wholeSheet);
    }
}
