package org.heatsheet.calc.menu;

import com.sun.star.container.XIndexAccess;
import com.sun.star.container.XNamed;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XArrayFormulaRange;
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
import java.util.List;
import java.util.Optional;
import org.heatsheet.calc.Ranges;
import org.heatsheet.calc.Uno;

/** A Calc document, read by {@link Place}. */
final class Book {
    static final int ANY_RESULT = FormulaResult.VALUE | FormulaResult.STRING | FormulaResult.ERROR;

    final XSpreadsheetDocument document;
    final List<XSpreadsheet> sheets = new ArrayList<>();

    Book(XSpreadsheetDocument document) {
        this.document = document;
        XIndexAccess all = Uno.as(XIndexAccess.class, document.getSheets());
        for (int i = 0; i < all.getCount(); i++) {
            int index = i;
            sheets.add(Uno.as(XSpreadsheet.class, Uno.call(() -> all.getByIndex(index))));
        }
    }

    XCell cell(Place place) {
        return Uno.call(() -> sheets.get(place.sheet).getCellByPosition(place.column, place.row));
    }

    XCellRange range(CellRangeAddress range) {
        return Uno.call(() -> sheets.get(range.Sheet)
                .getCellRangeByPosition(range.StartColumn, range.StartRow, range.EndColumn, range.EndRow));
    }

    XSheetCellCursor cursor(CellRangeAddress range) {
        return sheets.get(range.Sheet).createCursorByRange(Uno.as(XSheetCellRange.class, range(range)));
    }

    /** The cells of a range whose formulas have these kinds of {@link FormulaResult}. */
    static List<Place> formulasIn(XCellRange range, int results) {
        return Place.allOf(Ranges.formulas(range, results));
    }

    /** As {@link #formulasIn}, for all sheets. */
    List<Place> formulas(int results) {
        List<Place> places = new ArrayList<>();
        sheets.forEach(sheet -> places.addAll(formulasIn(sheet, results)));
        return places;
    }

    /** All the cells of the array formula that this one is part of. */
    Optional<CellRangeAddress> arrayAt(Place place) {
        if (Uno.as(XArrayFormulaRange.class, cell(place)).getArrayFormula().isEmpty()) {
            return Optional.empty();
        }
        XSheetCellCursor cursor = cursor(place.spanning(1, 1));
        cursor.collapseToCurrentArray();
        return Optional.of(Ranges.address(cursor));
    }

    /** The cell that holds the formula: of an array, its first. */
    Place formulaCell(Place place) {
        return arrayAt(place).map(Place::firstOf).orElse(place);
    }

    /** As the user would type it. */
    String formula(Place place) {
        return (String) Uno.get(cell(place), "FormulaLocal");
    }

    boolean isProtected(int sheet) {
        return Uno.as(XProtectable.class, sheets.get(sheet)).isProtected();
    }

    /** The API gives away a formula that the sheet's protection hides; the menu must not. */
    boolean hidesFormula(Place place) {
        if (!isProtected(place.sheet)) {
            return false;
        }
        CellProtection protection = (CellProtection) Uno.get(cell(place), "CellProtection");
        return protection.IsFormulaHidden || protection.IsHidden;
    }

    String sheetName(int sheet) {
        return Uno.as(XNamed.class, sheets.get(sheet)).getName();
    }
}
