package org.heatsheet.tools.workbooks.odf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.heatsheet.calc.office.Addresses;

/** One sheet of a {@link Document}, printed at full size on A4, which is landscape unless it is told otherwise. */
public final class Sheet {
    /** In cm, as are all lengths here. */
    public static final double WIDTH = 26.7;

    public static final double ROW_HEIGHT = 0.45;
    /** With the title, which is the first. */
    public static final int ROWS_ON_A_PAGE = 38;

    /** The room on an upright page. */
    public static final double PORTRAIT_WIDTH = 17.64;

    public static final double PORTRAIT_HEIGHT = 26.2;

    private static final double TITLE_HEIGHT = 0.7;

    private final Document document;
    private final String name;
    private final String englishName;
    private final List<Double> widths;
    private final Map<Area, StyledCell> cells = new HashMap<>();
    private final Map<Area, String> spans = new HashMap<>();
    private final Map<Area, List<Supplier<String>>> frames = new HashMap<>();
    private final Map<Area, String> conditions = new LinkedHashMap<>();
    private final Map<Integer, Double> heights = new HashMap<>(Map.of(0, TITLE_HEIGHT));
    private final Set<Integer> pageStarts = new HashSet<>();
    private int rows;
    private int repeatedRows = 1;
    private int frozenRows;
    private boolean printed = true;
    private boolean locked;
    private String pageStyle = "page";

    Sheet(Document document, String name, List<Double> widths) {
        this.document = document;
        this.name = document.words.say(name);
        englishName = document.words.english().say(name);
        this.widths = widths;
    }

    public Translation words() {
        return document.words;
    }

    /** For the names of ranges, which are the same in every language. */
    public String id() {
        return englishName.replaceAll("\\W+", "_");
    }

    public void height(Area row, double height) {
        heights.put(row.row(), height);
    }

    /** The row grows with what is typed into it, if that cell is not merged. */
    public void fitHeight(Area row) {
        height(row, 0);
    }

    /** Only cells of an input's style can be changed, and Tab goes from one to the next. There is no password. */
    public void protect() {
        locked = true;
    }

    /** The rows down to this one stay in view. */
    public void freeze(Area last) {
        frozenRows = last.row() + 1;
    }

    /** With no rows repeated. A title page has no number. */
    public void printUpright(boolean startsWithTitle) {
        pageStyle = startsWithTitle ? "titled" : "upright";
        repeatedRows = 0;
    }

    public void startPage(Area row) {
        pageStarts.add(row.row());
    }

    public void leaveUnprinted() {
        printed = false;
    }

    public Area origin() {
        return new Area(name, 0, 0, 1, widths.size());
    }

    public double width(Area area) {
        return widths.subList(area.column(), area.column() + area.columns()).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** Merges the area if it has several cells. */
    public void put(Area area, StyledCell cell) {
        put(area, cell, area.rows() * area.columns() > 1 ? "number" : "");
    }

    /** One formula for the whole area. Its cells keep the look that they were given before. */
    public void putArray(Area area, StyledCell cell) {
        put(area, cell, "number-matrix");
    }

    private void put(Area area, StyledCell cell, String span) {
        cells.put(area.cell(0, 0), cell);
        if (!span.isEmpty()) {
            spans.put(
                    area.cell(0, 0),
                    " table:%s-columns-spanned=\"%d\" table:%1$s-rows-spanned=\"%d\""
                            .formatted(span, area.columns(), area.rows()));
        }
        reach(area);
    }

    /** Fills one of {@code of} equal places side by side in the area. The plot is asked for once all is laid out. */
    public void putChart(Area area, int place, int of, Supplier<Plot> plot) {
        double width = width(area) / of;
        double height = area.rows() * ROW_HEIGHT - 0.1;
        putFrame(area, () -> plot.get().frame(place * width, width - 0.1, height));
    }

    /** A chart, a drawing or a formula that covers the area. */
    public void putFrame(Area area, Supplier<String> xml) {
        frames.computeIfAbsent(area.cell(0, 0), anchor -> new ArrayList<>()).add(xml);
        reach(area);
    }

    private void reach(Area area) {
        rows = Math.max(rows, area.row() + area.rows());
    }

    public void name(String rangeName, Area area) {
        document.name(rangeName, area);
    }

    /** For a condition, a name that is defined already as an address. Calc repaints only when an address changes. */
    public String resolved(String rangeName) {
        return "[" + document.named(rangeName).address().replace("'", "") + "]";
    }

    /** Prints the rows down to this one at the top of every page. */
    public void repeat(Area last) {
        repeatedRows = Math.max(repeatedRows, last.row() + 1);
    }

    /** In the condition, {this} is each cell of the area in turn. Of an area's conditions, the first that holds wins. */
    public void styleIf(Area area, String condition, Style style) {
        String first = "[." + Addresses.column(area.column()) + (area.row() + 1) + "]";
        String formula = StyledCell.openFormula(words().say(condition.replace("{this}", first)));
        conditions.merge(
                area,
                "<calcext:condition calcext:apply-style-name=\"%s\" calcext:value=\"formula-is(%s)\""
                                .formatted(style.odfName(), Xml.escape(formula))
                        + " calcext:base-cell-address=\"" + area.cell(0, 0).address() + "\"/>",
                String::concat);
    }

    /** From blue at the lowest value to red at the highest. */
    public void colourByValue(Area area) {
        colour(area, "#8db9e2", "#fff3b0", "#ee5a3c");
    }

    /** As a thermal camera does: from dark blue, through red, to pale yellow. */
    public void colourAsHeat(Area area) {
        colour(area, "#1b1a66", "#e8482c", "#fff9a8");
    }

    private void colour(Area area, String lowest, String middle, String highest) {
        conditions.merge(area, """
                <calcext:color-scale>
                <calcext:color-scale-entry calcext:value="0" calcext:type="minimum" calcext:color="%s"/>
                <calcext:color-scale-entry calcext:value="50" calcext:type="percent" calcext:color="%s"/>
                <calcext:color-scale-entry calcext:value="0" calcext:type="maximum" calcext:color="%s"/>
                </calcext:color-scale>""".formatted(lowest, middle, highest), String::concat);
    }

    /** Its entry among the settings of the view, if it needs one. */
    String settings() {
        String item = "<config:config-item config:name=\"%s\" config:type=\"%s\">%d</config:config-item>";
        return frozenRows == 0
                ? ""
                : "<config:config-item-map-entry config:name=\"" + Xml.escape(name) + "\">"
                        + item.formatted("VerticalSplitMode", "short", 2)
                        + item.formatted("VerticalSplitPosition", "int", frozenRows)
                        + item.formatted("ActiveSplitRange", "short", 2)
                        + item.formatted("PositionBottom", "int", frozenRows)
                        + "</config:config-item-map-entry>";
    }

    private static String conditionalFormat(Area area, String rules) {
        return "<calcext:conditional-format calcext:target-range-address=\"%s\">%s".formatted(area.address(), rules)
                + "</calcext:conditional-format>";
    }

    String xml() {
        StringBuilder xml = new StringBuilder(
                "<table:table table:name=\"%s\" table:style-name=\"%s\" table:print=\"%s\" table:protected=\"%s\">"
                        .formatted(Xml.escape(name), pageStyle, printed, locked));
        if (locked) {
            xml.append(
                    "<loext:table-protection loext:select-protected-cells=\"true\" loext:select-unprotected-cells=\"true\"/>");
        }
        for (double width : widths) {
            xml.append("<table:table-column table:style-name=\"%s\"/>".formatted(document.columnStyle(width)));
        }
        xml.append(repeatedRows == 0 ? "" : "<table:table-header-rows>");
        for (int row = 0; row < rows; row++) {
            xml.append(row(row)).append(row == repeatedRows - 1 ? "</table:table-header-rows>" : "");
        }
        xml.append("<calcext:conditional-formats>");
        conditions.forEach((area, rules) -> xml.append(conditionalFormat(area, rules)));
        return xml + "</calcext:conditional-formats></table:table>";
    }

    private String row(int row) {
        StringBuilder xml = new StringBuilder("<table:table-row table:style-name=\"%s\">"
                .formatted(document.rowStyle(heights.getOrDefault(row, ROW_HEIGHT), pageStarts.contains(row))));
        for (int column = 0; column < widths.size(); column++) {
            Area place = origin().cell(row, column);
            StringBuilder drawn = new StringBuilder();
            frames.getOrDefault(place, List.of()).forEach(frame -> drawn.append(frame.get()));
            StyledCell cell = cells.get(place);
            xml.append(
                    cell == null
                            ? "<table:table-cell>" + drawn + "</table:table-cell>"
                            : cell.xml(
                                    document.attributes(cell) + spans.getOrDefault(place, ""),
                                    drawn.toString(),
                                    words()));
        }
        return xml + "</table:table-row>\n";
    }
}
