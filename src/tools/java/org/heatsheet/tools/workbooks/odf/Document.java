package org.heatsheet.tools.workbooks.odf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A spreadsheet in the making: its sheets, and the names, styles and lists that they share. */
public final class Document {
    /** The ranges to which users may add rows. */
    private static final Set<String> GROWING = Set.of("Case", "Variants");

    final Translation words;
    private final String title;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<String, Area> names = new LinkedHashMap<>();
    // Each holds XML with ? for a name, and the name that it was given.
    private final Map<String, String> styles = new LinkedHashMap<>();
    private final Map<String, String> lists = new LinkedHashMap<>();

    public Document(String title, Translation words) {
        this.words = words;
        this.title = words.say(title);
    }

    public Sheet addSheet(String name, List<Double> columnWidths) {
        return addSheet(name, columnWidths, sheets.size());
    }

    public Sheet addSheet(String name, List<Double> columnWidths, int place) {
        Sheet sheet = new Sheet(this, name, columnWidths);
        sheets.add(place, sheet);
        return sheet;
    }

    /** The whole .fods file. Its formulas have no results yet. */
    public String xml() {
        String tables = sheets.stream().map(Sheet::xml).collect(Collectors.joining("\n"));
        String ranges = names.entrySet().stream()
                .map(name -> """
                        <table:named-range table:name="%s" table:cell-range-address="%s" table:base-cell-address="%s"/>
                        """.formatted(
                                name.getKey(),
                                name.getValue().address(),
                                name.getValue().cell(0, 0).address()))
                .collect(Collectors.joining());
        return Xml.template(
                "workbook.fods",
                "title",
                Xml.escape(title),
                "styles",
                named(styles),
                "lists",
                named(lists),
                "names",
                ranges + reshaped(tables),
                "tables",
                tables);
    }

    /** Defines Reshaped, which lists the ranges that formulas index by position and that have gained or lost cells. */
    private String reshaped(String tables) {
        String checks = names.entrySet().stream()
                .filter(name -> tables.contains("INDEX(" + name.getKey() + ";"))
                .map(name -> "IF(IFERROR(AND(COLUMNS(%s)=%d;%s);0);'';'%1$s')"
                        .formatted(
                                name.getKey(),
                                name.getValue().columns(),
                                GROWING.contains(name.getKey())
                                        ? "1"
                                        : "ROWS(%s)=%d"
                                                .formatted(
                                                        name.getKey(),
                                                        name.getValue().rows())))
                .collect(Collectors.joining(";", "=TEXTJOIN(', ';1;", ";'')"));
        return "<table:named-expression table:name=\"Reshaped\" table:base-cell-address=\"%s\" table:expression=\"of:%s\"/>"
                .formatted(sheets.get(0).origin().cell(0, 0).address(), Xml.escape(StyledCell.openFormula(checks)));
    }

    /** The settings.xml of a saved workbook. Calc's own would name this machine's printer. */
    public String settings(String firstSheet) {
        String frozen = sheets.stream().map(Sheet::settings).collect(Collectors.joining());
        return Xml.template("settings.xml", "sheet", Xml.escape(firstSheet), "frozen", frozen);
    }

    void name(String name, Area area) {
        if (names.put(name, area) != null) {
            throw new IllegalArgumentException("two ranges are named " + name);
        }
    }

    String columnStyle(double width) {
        return share(styles, """
                <style:style style:name="?" style:family="table-column">\
                <style:table-column-properties style:column-width="%s"/></style:style>""".formatted(Xml.cm(width)));
    }

    /** With a height of 0, the row grows with what is typed into it. */
    String rowStyle(double height, boolean startsPage) {
        return share(styles, """
                <style:style style:name="?" style:family="table-row">\
                <style:table-row-properties style:row-height="%s" style:use-optimal-row-height="%s" \
                fo:break-before="%s"/></style:style>""".formatted(
                        Xml.cm(height == 0 ? Sheet.ROW_HEIGHT : height), height == 0, startsPage ? "page" : "auto"));
    }

    String attributes(StyledCell cell) {
        String numbers =
                share(styles, "<number:number-style style:name=\"?\">" + cell.format.xml() + "</number:number-style>");
        String style = share(styles, """
                <style:style style:name="?" style:family="table-cell" style:parent-style-name="%s" \
                style:data-style-name="%s"/>""".formatted(cell.style.odfName(), numbers));
        return " table:style-name=\"" + style + "\"" + validation(cell);
    }

    private String validation(StyledCell cell) {
        if (cell.choices.isEmpty() && cell.refusal.isEmpty()) {
            return "";
        }
        return " table:content-validation-name=\""
                + (cell.refusal.isEmpty() ? list(cell.choices) : refusing(cell.refusal)) + "\"";
    }

    /** No entry is shorter than nothing. */
    private String refusing(String message) {
        return share(lists, """
                <table:content-validation table:name="?" table:condition="of:cell-content-text-length()&lt;0">\
                <table:error-message table:display="true" table:message-type="stop"><text:p>%s</text:p>\
                </table:error-message></table:content-validation>""".formatted(Xml.escape(words.say(message))));
    }

    Area named(String name) {
        return names.get(name);
    }

    /** Other words may be typed: the add-in knows more spellings than the list shows, and explains a wrong one. */
    private String list(String choices) {
        return share(lists, """
                <table:content-validation table:name="?" table:condition="of:cell-content-is-in-list(%s)" \
                table:allow-empty-cell="true" table:display-list="unsorted">\
                <table:error-message table:display="false"/></table:content-validation>""".formatted(Xml.escape(StyledCell.openFormula(words.say(choices)))));
    }

    private static String share(Map<String, String> known, String xml) {
        return known.computeIfAbsent(xml, key -> "n" + known.size());
    }

    private static String named(Map<String, String> known) {
        return known.entrySet().stream()
                .map(entry -> entry.getKey().replace("name=\"?\"", "name=\"" + entry.getValue() + "\""))
                .collect(Collectors.joining("\n"));
    }
}
