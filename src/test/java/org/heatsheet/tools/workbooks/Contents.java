package org.heatsheet.tools.workbooks;

import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextRange;
import com.sun.star.util.XProtectable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;

/** Reads what an open workbook shows. */
final class Contents {
    private Contents() {}

    /** Each sheet's numbers, row by row. */
    static Map<String, List<Double>> numbers(Spreadsheet book) {
        Map<String, List<Double>> numbers = new LinkedHashMap<>();
        String[] sheets = book.document().getSheets().getElementNames();
        for (int i = 0; i < sheets.length; i++) {
            numbers.put(sheets[i], numbers(values(book, i)));
        }
        return numbers;
    }

    static List<Double> numbers(Object[][] values) {
        return Arrays.stream(values)
                .flatMap(Arrays::stream)
                .filter(Double.class::isInstance)
                .map(Double.class::cast)
                .toList();
    }

    static Object[][] values(Spreadsheet book, int sheet) {
        XSheetCellCursor used = book.sheet(sheet).createCursor();
        Uno.as(XUsedAreaCursor.class, used).gotoStartOfUsedArea(false);
        Uno.as(XUsedAreaCursor.class, used).gotoEndOfUsedArea(true);
        return values(used);
    }

    static Object[][] values(XCellRange range) {
        return Uno.as(XCellRangeData.class, range).getDataArray();
    }

    /** The addresses of the cells that show an error. */
    static List<String> errors(Spreadsheet book) {
        List<String> found = new ArrayList<>();
        IntStream.range(0, book.document().getSheets().getElementNames().length)
                .mapToObj(sheet -> Uno.as(XCellRangesQuery.class, book.sheet(sheet))
                        .queryFormulaCells(FormulaResult.ERROR)
                        .getRangeAddressesAsString())
                .filter(addresses -> !addresses.isEmpty())
                .forEach(found::add);
        return found;
    }

    static XCell cell(Spreadsheet book, String rangeName) {
        return Uno.call(() -> NamedRanges.get(book, rangeName).getCellByPosition(0, 0));
    }

    static String text(Spreadsheet book, String rangeName) {
        return Uno.as(XTextRange.class, cell(book, rangeName)).getString();
    }

    /** As a user types it. */
    static void type(Spreadsheet book, String rangeName, String text) {
        type(book, rangeName, 0, 0, text);
    }

    /** Types a row of cells, from a place in a named range. A row below 0 counts from its end. */
    static void type(Spreadsheet book, String rangeName, int row, int column, String... texts) {
        XCellRange range = NamedRanges.get(book, rangeName);
        int down = row < 0 ? row + values(range).length : row;
        for (int i = 0; i < texts.length; i++) {
            int across = column + i;
            Uno.set(Uno.call(() -> range.getCellByPosition(across, down)), "FormulaLocal", texts[i]);
        }
    }

    static Object[][] values(Spreadsheet book, String rangeName) {
        return values(NamedRanges.get(book, rangeName));
    }

    /** The number that a formula gives, which may use the workbook's names. 'Single quotes' enclose text. */
    static double evaluate(Spreadsheet book, String formula) {
        String spare = "Z1";
        unprotect(book);
        book.enter(spare, "=" + formula.replace('\'', '"'));
        double value = book.number(spare);
        book.enter(spare, "");
        return value;
    }

    /** As a student may: there is no password. */
    static void unprotect(Spreadsheet book) {
        for (int sheet = 0; sheet < book.document().getSheets().getElementNames().length; sheet++) {
            Uno.as(XProtectable.class, book.sheet(sheet)).unprotect("");
        }
    }

    /** An untitled copy of a committed workbook. */
    static Spreadsheet open(Office office, String name, Language language) {
        return office.open(Workbooks.file(name, language), Uno.property("AsTemplate", true));
    }

    static CellRangeAddress address(Spreadsheet book, String rangeName) {
        return Uno.as(XCellRangeAddressable.class, NamedRanges.get(book, rangeName))
                .getRangeAddress();
    }
}
