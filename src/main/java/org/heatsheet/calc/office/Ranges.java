package org.heatsheet.calc.office;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.table.CellRangeAddress;

/** Questions about a range of cells. */
public final class Ranges {
    public static final short CONTENTS =
            CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING | CellFlags.FORMULA | CellFlags.ANNOTATION;

    private Ranges() {}

    public static CellRangeAddress address(Object range) {
        return Uno.as(XCellRangeAddressable.class, range).getRangeAddress();
    }

    /** The parts of a range whose formulas have these kinds of {@link com.sun.star.sheet.FormulaResult}. */
    public static CellRangeAddress[] formulas(Object range, int results) {
        return within(range, Uno.as(XCellRangesQuery.class, range).queryFormulaCells(results));
    }

    /** Whether any cell holds one of these {@link com.sun.star.sheet.CellFlags}. */
    public static boolean holds(Object range, int contents) {
        return within(range, Uno.as(XCellRangesQuery.class, range).queryContentCells((short) contents)).length > 0;
    }

    /** Asked about columns to the right of all that are in use, Calc 7.4 answers for the last one in use. */
    private static CellRangeAddress[] within(Object range, XSheetCellRanges found) {
        return Uno.as(XCellRangesQuery.class, found)
                .queryIntersection(address(range))
                .getRangeAddresses();
    }
}
