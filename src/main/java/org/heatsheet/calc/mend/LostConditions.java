package org.heatsheet.calc.mend;

import com.sun.star.container.XIndexAccess;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XConditionalFormat;
import com.sun.star.sheet.XConditionalFormats;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSheetCondition;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XUniqueCellFormatRangesSupplier;
import com.sun.star.util.XProtectable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.heatsheet.calc.office.Items;
import org.heatsheet.calc.office.Uno;

/** The {@link LostNames} in a sheet's conditional formats and validity rules. */
final class LostConditions {
    private final LostNames lost;

    LostConditions(LostNames lost) {
        this.lost = lost;
    }

    /** False if some had to be left as they are. */
    boolean restoreOn(XSpreadsheet sheet) {
        // There Calc would remove the old format and then refuse the new one.
        boolean open = !Uno.as(XProtectable.class, sheet).isProtected();
        boolean all = true;
        for (Object alike :
                Items.of(Uno.as(XUniqueCellFormatRangesSupplier.class, sheet).getUniqueCellFormatRanges())) {
            Object formats = Uno.get(alike, "ConditionalFormat");
            List<Object> conditions = Items.of(formats);
            if (restore(conditions)) {
                // Setting them replaces all of the cells' formats, even colour scales and others that this list omits.
                all &= setIf(
                        open && conditions.size() == entriesOver(alike, sheet), alike, "ConditionalFormat", formats);
            }
            Object validity = Uno.get(alike, "Validation");
            if (restore(Collections.singletonList(validity))) {
                all &= setIf(open, alike, "Validation", validity);
            }
        }
        return all;
    }

    /** These are copies, which change nothing until they are set again. */
    private boolean restore(List<Object> conditions) {
        boolean changed = false;
        for (Object item : conditions) {
            XSheetCondition condition = Uno.as(XSheetCondition.class, item);
            if (lost.areIn(condition.getFormula1()) || lost.areIn(condition.getFormula2())) {
                condition.setFormula1(lost.restored(condition.getFormula1()));
                condition.setFormula2(lost.restored(condition.getFormula2()));
                changed = true;
            }
        }
        return changed;
    }

    private static int entriesOver(Object cells, XSpreadsheet sheet) {
        XCellRangesQuery query = Uno.as(XCellRangesQuery.class, cells);
        int entries = 0;
        for (XConditionalFormat format : Uno.as(XConditionalFormats.class, Uno.get(sheet, "ConditionalFormats"))
                .getConditionalFormats()) {
            XSheetCellRanges covered = Uno.as(XSheetCellRanges.class, Uno.get(format, "Range"));
            if (Arrays.stream(covered.getRangeAddresses())
                    .anyMatch(range -> query.queryIntersection(range).hasElements())) {
                entries += Uno.as(XIndexAccess.class, format).getCount();
            }
        }
        return entries;
    }

    private static boolean setIf(boolean safe, Object cells, String property, Object value) {
        if (safe) {
            Uno.set(cells, property, value);
        }
        return safe;
    }
}
