package org.heatsheet.calc.sharing;

import static org.heatsheet.calc.odf.Whereabouts.CELL;
import static org.heatsheet.calc.odf.Whereabouts.ROW;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.heatsheet.calc.odf.OdfWriter;
import org.heatsheet.calc.odf.Whereabouts;
import org.heatsheet.calc.office.Addresses;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaSyntax;
import org.heatsheet.calc.office.MenuTexts;
import org.xml.sax.SAXException;

/**
 * The last sheet of a frozen copy. Under the notice, a row for each input has its address (A), its frozen value (B), its
 * present value (C), 1 if they differ (D), and then also a hidden number that says where the cell is (E).
 */
final class InputRecord {
    static final String NOTICE_STYLE = "HeatSheetNotice";

    private static final String HEADING_STYLE = "HeatSheetHeading";
    private static final String VALUE_STYLE = "HeatSheetValue";
    private static final String COLUMN_STYLE = "HeatSheetColumn";
    private static final String SHEET_STYLE = "HeatSheetRecord";
    private static final int FIRST_ROW = 6;

    final String name;
    /** What the notice says until an input is changed. */
    final String notice;

    private final List<String> sheetNames;
    private final List<WatchedInputs.Input> inputs;
    private final int leftOut;

    InputRecord(List<String> sheetNames, List<WatchedInputs.Input> inputs, int leftOut, String warnings) {
        this.leftOut = leftOut;
        this.sheetNames = sheetNames;
        this.inputs = inputs;
        name = unused(MenuTexts.get("frozen.sheet"), 1);
        notice = (MenuTexts.get("frozen.notice") + " " + warnings).trim();
    }

    private String unused(String wanted, int attempt) {
        String tried = attempt == 1 ? wanted : wanted + " " + attempt;
        return sheetNames.stream().anyMatch(tried::equalsIgnoreCase) ? unused(wanted, attempt + 1) : tried;
    }

    /** The formula of the notice on any other sheet. */
    String noticeFormula() {
        return "of:=[$" + FormulaSyntax.sheet(name) + ".$A$1]";
    }

    String anyIsChanged() {
        return "SUM(" + column("D") + ")>0";
    }

    /** Whether the cell that asks has been changed. It holds when rows or columns are inserted. */
    String isChanged(int sheet) {
        return "ISNUMBER(MATCH(" + key(sheet, "") + ";" + column("E") + ";0))";
    }

    private static String key(int sheet, String reference) {
        return sheet + "*10^12+ROW(" + reference + ")*10^5+COLUMN(" + reference + ")";
    }

    private String column(String letter) {
        int last = FIRST_ROW + Math.max(0, inputs.size() - 1);
        return "[$" + FormulaSyntax.sheet(name) + ".$" + letter + "$" + FIRST_ROW + ":.$" + letter + "$" + last + "]";
    }

    static void writeStyles(OdfWriter out) throws SAXException {
        out.style(NOTICE_STYLE, "table-cell", "text", "fo:color=#1f4e79", "fo:font-weight=bold");
        out.style(HEADING_STYLE, "table-cell", "text", "fo:font-weight=bold");
        out.style(VALUE_STYLE, "table-cell", "paragraph", "fo:text-align=start");
        out.style(COLUMN_STYLE, "table-column", "table-column", "style:column-width=50mm");
        out.style(SHEET_STYLE, "table", "table", "table:tab-color=#1f4e79");
    }

    void write(OdfWriter out) throws SAXException {
        out.start("table:table", "table:name=" + name, "table:style-name=" + SHEET_STYLE, "table:print=false");
        out.empty("table:table-column", "table:style-name=" + COLUMN_STYLE, Whereabouts.COLUMNS_REPEATED + "=4");
        out.empty("table:table-column", "table:visibility=collapse");
        writeTop(out);
        int row = FIRST_ROW;
        for (WatchedInputs.Input input : inputs) {
            writeInput(out, input, row++);
        }
        out.start(Alarm.LIST);
        CellPosition corner = new CellPosition(0, 0, 0);
        Alarm.NOTICE.write(out, name, Collections.singletonList(corner.spanning(1, 1)), anyIsChanged());
        if (row > FIRST_ROW) {
            CellPosition first = new CellPosition(0, 0, FIRST_ROW - 1);
            Alarm.INPUT.write(
                    out, name, Collections.singletonList(first.spanning(4, row - FIRST_ROW)), "[.$D" + FIRST_ROW + "]");
        }
        out.end(Alarm.LIST);
        out.end("table:table");
    }

    private void writeTop(OdfWriter out) throws SAXException {
        String address = "\n";
        String changed = FormulaSyntax.quoted(MenuTexts.get("frozen.changed", address))
                .replace(address, "\"&INDEX(" + column("A") + ";MATCH(1;" + column("D") + ";0))&\"");
        out.start(ROW);
        writeCell(
                out,
                NOTICE_STYLE,
                notice,
                "IF(" + anyIsChanged() + ";" + changed + ";" + FormulaSyntax.quoted(notice) + ")");
        out.end(ROW);
        writeRow(out, VALUE_STYLE, MenuTexts.get("frozen.why"));
        writeRow(out, VALUE_STYLE, MenuTexts.get("frozen.list"));
        writeRow(out, VALUE_STYLE, leftOut == 0 ? "" : MenuTexts.get("frozen.leftOut", String.valueOf(leftOut)));
        writeRow(out, HEADING_STYLE, MenuTexts.get("frozen.columns").split("\\|"));
    }

    private void writeInput(OdfWriter out, WatchedInputs.Input input, int row) throws SAXException {
        CellPosition place = input.place;
        String sheet = sheetNames.get(place.sheet);
        String cell =
                "[$" + FormulaSyntax.sheet(sheet) + ".$" + Addresses.column(place.column) + "$" + (place.row + 1) + "]";
        String same = input.isHidden ? sameAsLiteral(input, cell) : same(input, "[.B" + row + "]", "[.C" + row + "]");
        out.start(ROW);
        writeCell(out, VALUE_STYLE, sheet + "." + place, "");
        Object shown = input.isHidden ? MenuTexts.get("frozen.hidden") : input.value;
        writeCell(out, VALUE_STYLE, shown, "");
        writeCell(out, VALUE_STYLE, shown, input.isHidden ? "" : "IF(ISBLANK(" + cell + ");\"\";" + cell + ")");
        writeCell(out, VALUE_STYLE, 0.0, "IFERROR(IF(" + same + ";0;1);1)");
        writeCell(out, VALUE_STYLE, 0.0, "IF([.D" + row + "];" + key(place.sheet, cell) + ";0)");
        out.end(ROW);
    }

    private static String same(WatchedInputs.Input input, String then, String now) {
        if (input.value instanceof Double) {
            return String.format("AND(ISNUMBER(%2$s);ABS(%2$s-%1$s)<=1E-9*ABS(%1$s))", then, now);
        }
        // A number inside a computed text takes the reader's decimal separator.
        String text = input.isComputed() ? "SUBSTITUTE(%s;\",\";\".\")" : "%s";
        // Each format keeps other control characters.
        return String.format("EXACT(CLEAN(" + text + ");CLEAN(" + text + "))", then, now);
    }

    private static String sameAsLiteral(WatchedInputs.Input input, String cell) {
        return input.value instanceof Double
                ? same(input, "(" + input.value + ")", cell)
                : "NOT("
                        + FormulaSyntax.differsFrom(
                                "CLEAN(" + cell + "&\"\")",
                                input.value.toString().replaceAll("\\p{Cntrl}", ""))
                        + ")";
    }

    private static void writeRow(OdfWriter out, String style, String... texts) throws SAXException {
        out.start(ROW);
        for (String text : texts) {
            writeCell(out, style, text, "");
        }
        out.end(ROW);
    }

    /** A constant if {@code formula} is empty; otherwise {@code value} is its saved result. */
    private static void writeCell(OdfWriter out, String style, Object value, String formula) throws SAXException {
        List<String> attributes = new ArrayList<>(Collections.singleton("table:style-name=" + style));
        if (!formula.isEmpty()) {
            attributes.add("table:formula=of:=" + formula);
        }
        if (value instanceof Double) {
            Collections.addAll(attributes, "office:value-type=float", "office:value=" + value);
        } else if (!"".equals(value)) {
            attributes.add("office:value-type=string");
        }
        out.start(CELL, attributes.toArray(new String[0]));
        if (!"".equals(value)) {
            out.text(value.toString());
        }
        out.end(CELL);
    }
}
