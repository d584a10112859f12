package org.heatsheet.tools.workbooks.flows;

import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/** Fills empty cells of a table with one array formula. */
final class ArrayCells {
    private ArrayCells() {}

    static void put(Sheet sheet, Area area, Scale scale, String formula) {
        for (int row = 0; row < area.rows(); row++) {
            for (int column = 0; column < area.columns(); column++) {
                sheet.put(area.cell(row, column), new StyledCell("", Style.RESULT_WIDE).format(scale.format()));
            }
        }
        sheet.putArray(area, new StyledCell("=" + formula, Style.RESULT_WIDE).format(scale.format()));
    }
}
