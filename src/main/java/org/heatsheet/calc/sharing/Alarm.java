package org.heatsheet.calc.sharing;

import com.sun.star.table.CellRangeAddress;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.calc.odf.OdfFilter;
import org.heatsheet.calc.odf.OdfWriter;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaSyntax;
import org.xml.sax.SAXException;

/** The conditional formats of a frozen copy. */
public enum Alarm {
    INPUT("HeatSheetChangedInput", "#c00000", "#ffffff"),
    /** Its text runs out over the cells beside it, so it must show without its own background. */
    NOTICE("HeatSheetOutOfDate", "transparent", "#c00000");

    /** A sheet can have only one: Calc forgets the conditional formats before it. */
    static final String LIST = "calcext:conditional-formats";

    private final String style;
    private final String background;
    private final String colour;

    Alarm(String style, String background, String colour) {
        this.style = style;
        this.background = background;
        this.colour = colour;
    }

    /** A condition can only apply a named style, and those are in styles.xml. */
    static OdfFilter styles() {
        return new OdfFilter() {
            @Override
            protected void finish(String name) throws SAXException {
                for (Alarm alarm : name.equals("office:styles") ? values() : new Alarm[0]) {
                    out().start("style:style", "style:name=" + alarm.style, "style:family=table-cell");
                    out().empty("style:table-cell-properties", "fo:background-color=" + alarm.background);
                    out().empty("style:text-properties", "fo:color=" + alarm.colour, "fo:font-weight=bold");
                    out().end("style:style");
                }
            }
        };
    }

    /** Inside the sheet's {@link #LIST}. Relative references in {@code condition} are from the first of the cells. */
    void write(OdfWriter out, String sheetName, List<CellRangeAddress> cells, String condition) throws SAXException {
        String[] attributes = {
            "calcext:apply-style-name=" + style,
            "calcext:value=formula-is(" + condition + ")",
            "calcext:base-cell-address=" + FormulaSyntax.sheet(sheetName) + "." + CellPosition.firstOf(cells.get(0))
        };
        writeFormat(out, sheetName, cells, Collections.singletonList(attributes));
    }

    static void writeFormat(OdfWriter out, String sheetName, List<CellRangeAddress> cells, List<String[]> conditions)
            throws SAXException {
        String sheet = FormulaSyntax.sheet(sheetName) + ".";
        String ranges = cells.stream()
                .map(range -> sheet + CellPosition.nameOf(range).replace(":", ":" + sheet))
                .collect(Collectors.joining(" "));
        out.start("calcext:conditional-format", "calcext:target-range-address=" + ranges);
        for (String[] attributes : conditions) {
            out.empty("calcext:condition", attributes);
        }
        out.end("calcext:conditional-format");
    }
}
