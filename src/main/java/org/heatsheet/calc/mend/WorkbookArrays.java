package org.heatsheet.calc.mend;

import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellRangeAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heatsheet.calc.office.Addresses;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;

/**
 * The arrays on the sheet Setup of a workbook of version 1.1.0. They count their cells by a bare ROW() and COLUMN(), so
 * Calc shrinks them to one cell as soon as any name is defined. Each has a name that still covers all of it.
 */
public final class WorkbookArrays {
    private static final String[] NAMES = {"Remarks", "Working", "Steps", "Marks"};
    private static final Pattern FRAGILE = Pattern.compile(
            "\\{(=IFERROR\\(INDEX\\((?i:ORG\\.HEATSHEET\\.HEATSHEET\\.)?(?i:HEAT).*;)ROW\\(\\)(-ROW\\(.*\\);)COLUMN\\(\\)(-COLUMN\\(.*)}");

    private WorkbookArrays() {}

    public static List<CellRangeAddress> fragile(CalcDocument document) {
        XNamedRanges names = Uno.as(XNamedRanges.class, Uno.get(document.spreadsheet, "NamedRanges"));
        return Arrays.stream(NAMES)
                .filter(names::hasByName)
                .map(name -> Uno.as(XCellRangeReferrer.class, Uno.call(() -> names.getByName(name)))
                        .getReferredCells())
                .filter(Objects::nonNull)
                .map(Ranges::address)
                .filter(cells -> FRAGILE.matcher(
                                document.cell(CellPosition.firstOf(cells)).getFormula())
                        .matches())
                .collect(Collectors.toList());
    }

    /** Counts by the column beside the array and the row above it instead. The sheet must not be protected. */
    static void mend(CalcDocument document, CellRangeAddress cells, LostNames lost) {
        String formula =
                lost.restored(document.cell(CellPosition.firstOf(cells)).getFormula());
        String rows = fixed(cells.EndColumn + 1, cells.StartRow) + ":" + fixed(cells.EndColumn + 1, cells.EndRow);
        String columns =
                fixed(cells.StartColumn, cells.StartRow - 1) + ":" + fixed(cells.EndColumn, cells.StartRow - 1);
        String counted =
                "$1ROW(" + Matcher.quoteReplacement(rows) + ")$2COLUMN(" + Matcher.quoteReplacement(columns) + ")$3";
        XArrayFormulaRange array = Uno.as(XArrayFormulaRange.class, document.range(cells));
        array.setArrayFormula("");
        array.setArrayFormula(FRAGILE.matcher(formula).replaceFirst(counted));
    }

    private static String fixed(int column, int row) {
        return "$" + Addresses.column(column) + "$" + (row + 1);
    }
}
