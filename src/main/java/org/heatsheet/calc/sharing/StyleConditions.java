package org.heatsheet.calc.sharing;

import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.calc.odf.OdfWriter;
import org.heatsheet.calc.odf.Whereabouts;
import org.heatsheet.calc.office.CellPosition;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * The conditional formats of a file in strict OpenDocument, which has them only in its cell styles. Calc ignores those
 * once it meets an {@link Alarm#LIST}, so they must be written again in that form.
 */
final class StyleConditions {
    /** The attributes of each condition, as an alarm has them. */
    private final Map<String, List<String[]>> byStyle = new HashMap<>();

    private final Map<String, List<CellRangeAddress>> cellsOnSheet = new LinkedHashMap<>();
    private final List<String> stylesOfColumns = new ArrayList<>();
    private String style;

    void see(String name, Attributes attributes, Whereabouts at) {
        if (name.equals("style:style")) {
            style = attributes.getValue("style:name");
        } else if (name.equals("style:map") && attributes.getValue("style:base-cell-address") != null) {
            byStyle.computeIfAbsent(style, key -> new ArrayList<>()).add(condition(attributes));
        } else if (at.atSheet()) {
            stylesOfColumns.clear();
            cellsOnSheet.clear();
        } else if (name.equals("table:table-column")) {
            stylesOfColumns.addAll(Collections.nCopies(
                    Whereabouts.count(attributes, Whereabouts.COLUMNS_REPEATED),
                    attributes.getValue("table:default-cell-style-name")));
        } else if (at.atCell() && !byStyle.isEmpty()) {
            addCells(attributes.getValue("table:style-name"), at);
        }
    }

    private void addCells(String own, Whereabouts at) {
        CellPosition first = at.place();
        for (int column = first.column;
                column < Math.min(first.column + at.columns(), stylesOfColumns.size());
                column++) {
            String used = own == null ? stylesOfColumns.get(column) : own;
            if (byStyle.containsKey(used)) {
                cellsOnSheet
                        .computeIfAbsent(used, key -> new ArrayList<>())
                        .add(new CellPosition(first.sheet, column, first.row).spanning(1, at.rows()));
            }
        }
    }

    private static String[] condition(Attributes map) {
        String condition = map.getValue("style:condition")
                .replaceFirst("^(of:)?is-true-formula", "formula-is")
                .replaceFirst("^(of:)?cell-content(-is-|\\(\\))", "");
        return new String[] {
            "calcext:apply-style-name=" + displayed(map.getValue("style:apply-style-name")),
            "calcext:value=" + condition,
            "calcext:base-cell-address=" + map.getValue("style:base-cell-address")
        };
    }

    /** A style's name in a file has _20_ for a space, and so on. */
    private static String displayed(String encoded) {
        StringBuffer name = new StringBuffer();
        Matcher code = Pattern.compile("_([0-9a-f]{2,4})_").matcher(encoded);
        while (code.find()) {
            code.appendReplacement(
                    name, Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
        }
        return code.appendTail(name).toString();
    }

    /** Inside the list of the sheet that is ending. */
    void write(String sheetName, OdfWriter out) throws SAXException {
        for (Map.Entry<String, List<CellRangeAddress>> cells : cellsOnSheet.entrySet()) {
            Alarm.writeFormat(out, sheetName, cells.getValue(), byStyle.get(cells.getKey()));
        }
    }
}
