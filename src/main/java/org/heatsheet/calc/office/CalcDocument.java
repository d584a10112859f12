package org.heatsheet.calc.office;

import com.sun.star.container.XIndexAccess;
import com.sun.star.container.XNamed;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.util.CellProtection;
import com.sun.star.util.XProtectable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Calc document, read by {@link CellPosition}. */
public final class CalcDocument {
    public static final int ANY_RESULT = FormulaResult.VALUE | FormulaResult.STRING | FormulaResult.ERROR;

    /** It divides the rows of any sheet. */
    private static final int ROWS_READ_AT_ONCE = 128;

    public final XSpreadsheetDocument spreadsheet;
    public final List<XSpreadsheet> sheets = new ArrayList<>();

    /** The values under a cell; null unless it is {@link #unchanging}. */
    private Map<CellPosition, Object[][]> stretches;

    public CalcDocument(XSpreadsheetDocument spreadsheet) {
        this.spreadsheet = spreadsheet;
        XIndexAccess all = Uno.as(XIndexAccess.class, spreadsheet.getSheets());
        for (int i = 0; i < all.getCount(); i++) {
            int index = i;
            sheets.add(Uno.as(XSpreadsheet.class, Uno.call(() -> all.getByIndex(index))));
        }
    }

    public XCell cell(CellPosition place) {
        return Uno.call(() -> sheets.get(place.sheet).getCellByPosition(place.column, place.row));
    }

    public XCellRange range(CellRangeAddress range) {
        return Uno.call(() -> sheets.get(range.Sheet)
                .getCellRangeByPosition(range.StartColumn, range.StartRow, range.EndColumn, range.EndRow));
    }

    public XSheetCellCursor cursor(CellRangeAddress range) {
        return sheets.get(range.Sheet).createCursorByRange(Uno.as(XSheetCellRange.class, range(range)));
    }

    /** The cells of a range whose formulas have these kinds of {@link FormulaResult}. */
    public static List<CellPosition> formulasIn(XCellRange range, int results) {
        return CellPosition.allOf(Ranges.formulas(range, results));
    }

    /** As {@link #formulasIn}, for all sheets. */
    public List<CellPosition> formulas(int results) {
        List<CellPosition> places = new ArrayList<>();
        sheets.forEach(sheet -> places.addAll(formulasIn(sheet, results)));
        return places;
    }

    /** Each is a Double or a String, or neither for an error. */
    public Object[][] values(CellRangeAddress range) {
        if (stretches == null || range.StartRow != range.EndRow || range.StartColumn != range.EndColumn) {
            return read(range);
        }
        CellPosition top =
                new CellPosition(range.Sheet, range.StartColumn, range.StartRow - range.StartRow % ROWS_READ_AT_ONCE);
        return new Object[][] {
            stretches.computeIfAbsent(top, key -> read(top.spanning(1, ROWS_READ_AT_ONCE)))[range.StartRow - top.row]
        };
    }

    private Object[][] read(CellRangeAddress range) {
        return Uno.as(XCellRangeData.class, range(range)).getDataArray();
    }

    /** The same document for reading very many single cells while nothing changes. */
    public CalcDocument unchanging() {
        CalcDocument same = new CalcDocument(spreadsheet);
        same.stretches = new HashMap<>();
        return same;
    }

    /** The cells that a formula fills: its own, or all those of its array. */
    public CellRangeAddress filledBy(CellPosition place) {
        return arrayAt(place).orElse(place.spanning(1, 1));
    }

    /** All the cells of the array formula that this one is part of. */
    public Optional<CellRangeAddress> arrayAt(CellPosition place) {
        if (Uno.as(XArrayFormulaRange.class, cell(place)).getArrayFormula().isEmpty()) {
            return Optional.empty();
        }
        XSheetCellCursor cursor = cursor(place.spanning(1, 1));
        cursor.collapseToCurrentArray();
        return Optional.of(Ranges.address(cursor));
    }

    /** The cell that holds the formula: of an array, its first. */
    public CellPosition formulaCell(CellPosition place) {
        return arrayAt(place).map(CellPosition::firstOf).orElse(place);
    }

    /** As the user would type it. */
    public String formula(CellPosition place) {
        return (String) Uno.get(cell(place), "FormulaLocal");
    }

    public boolean isProtected(int sheet) {
        return Uno.as(XProtectable.class, sheets.get(sheet)).isProtected();
    }

    /** The API gives away a formula that the sheet's protection hides; the menu must not. */
    public boolean hidesFormula(CellPosition place) {
        if (!isProtected(place.sheet)) {
            return false;
        }
        CellProtection protection = (CellProtection) Uno.get(cell(place), "CellProtection");
        return protection.IsFormulaHidden || protection.IsHidden;
    }

    public boolean isReadOnly() {
        return Uno.as(XStorable.class, spreadsheet).isReadonly();
    }

    public boolean isHidden(int sheet) {
        return !(Boolean) Uno.get(sheets.get(sheet), "IsVisible");
    }

    /** Makes the edits one step of Undo, which bears the title. */
    public void inOneUndoStep(String title, Runnable edits) {
        XUndoManager undo = Uno.as(XUndoManagerSupplier.class, spreadsheet).getUndoManager();
        XModel model = Uno.as(XModel.class, spreadsheet);
        undo.enterUndoContext(title);
        model.lockControllers();
        try {
            edits.run();
        } finally {
            model.unlockControllers();
            Uno.run(undo::leaveUndoContext);
        }
    }

    /** Such as Case.B3 or Case.B3:B9. */
    public String nameOf(CellRangeAddress range) {
        boolean single = range.StartRow == range.EndRow && range.StartColumn == range.EndColumn;
        return sheetName(range.Sheet) + "." + (single ? CellPosition.firstOf(range) : CellPosition.nameOf(range));
    }

    /** An object that belongs to this document, such as "sheet.FormulaParser". */
    public Object create(String service) {
        return Uno.call(
                () -> Uno.as(XMultiServiceFactory.class, spreadsheet).createInstance("com.sun.star." + service));
    }

    public String sheetName(int sheet) {
        return Uno.as(XNamed.class, sheets.get(sheet)).getName();
    }
}
