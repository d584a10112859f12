package org.heatsheet.tools.workbooks.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;
import org.heatsheet.tools.workbooks.odf.Translation;
import org.heatsheet.tools.workbooks.odf.Type;

/**
 * Rows of live formulas. In a formula, {V} is this row's cell of the column V, and {t:V} the names of the columns t to
 * V followed by this row's values; {i} counts the rows from 0; {head} is the column's own heading, {head 2} the third column's, and {first} and
 * {second} are its first two cells.
 */
public final class FormulaTable implements Block {
    static final String NUMBER = "@number";
    /** How far charts and named columns reach below a table that can be dragged down. */
    private static final int SPARE_ROWS = 60;

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}:]+)(?::([^{}]+))?}");

    private final List<Column> columns = new ArrayList<>();
    private final boolean draggable;
    private int rows;
    private String rangeName = "";
    private Area headings;
    private Area body;

    private FormulaTable(int rows, boolean draggable) {
        this.rows = rows;
        this.draggable = draggable;
    }

    /** A sweep in equal steps, which its first two values set. */
    public static FormulaTable stepping(String label, Scale scale, double first, double second, int rows) {
        return new FormulaTable(rows, true).swept(label, scale, "={first}+({second}-{first})*{i}", first, second);
    }

    /** The same from a formula's value. */
    public static FormulaTable stepping(String label, Scale scale, String first, double step, int rows) {
        FormulaTable table = stepping(label, scale, 0, step, rows);
        table.last().entries.replaceAll((row, offset) -> row == 0 ? "=" + first : "={first}+" + offset);
        return table;
    }

    /** The same in multiples of a value of the case, such as read_V. */
    public static FormulaTable around(String label, Scale scale, String value, double first, double second, int rows) {
        FormulaTable table = stepping(label, scale, first, second, rows);
        table.last().entries.replaceAll((row, factor) -> "=" + value + "*" + factor);
        return table;
    }

    /** A sweep in equal ratios. */
    public static FormulaTable multiplying(String label, Scale scale, double first, double second, int rows) {
        return new FormulaTable(rows, true).swept(label, scale, "={first}*({second}/{first})^{i}", first, second);
    }

    /** A sweep whose variable is a formula in {i}. */
    public static FormulaTable counting(String label, Scale scale, String formula, int rows) {
        return new FormulaTable(rows, true).swept(label, scale, "=" + formula);
    }

    /** A sweep from 0 to a bound, such as a wall, that it cannot be dragged past. */
    public static FormulaTable spanning(String label, Scale scale, String bound, int steps) {
        return new FormulaTable(steps + 1, false).swept(label, scale, "=" + bound + "*({i}/" + steps + ")");
    }

    /** A table that starts with the given values, and ends with them. */
    public static FormulaTable listing(String label, Scale scale, double... values) {
        return new FormulaTable(values.length, false).swept(label, scale, "", values);
    }

    /** So many rows, and no more. */
    public static FormulaTable of(int rows) {
        return new FormulaTable(rows, false);
    }

    /** Numbered runs. With no rows, they are then added by {@link #run}. */
    public static FormulaTable numbered(int rows) {
        return new FormulaTable(rows, true).swept(NUMBER, Scale.PLAIN, "={i}+1");
    }

    private FormulaTable swept(String label, Scale scale, String formula, double... typed) {
        return add(new Column(label, scale, formula).asInput("")).entries(typed);
    }

    private FormulaTable add(Column column) {
        columns.add(column);
        return this;
    }

    private Column last() {
        return columns.get(columns.size() - 1);
    }

    /** Columns that follow the case, except in the runs that say otherwise. */
    public FormulaTable inputs(CaseBlock block, String... names) {
        List.of(names).forEach(name -> add(block.column(name)));
        return this;
    }

    /** A column of words from a list, the first unless a run says otherwise. */
    public FormulaTable choice(String label, String... words) {
        return add(new Column(label, Scale.PLAIN, words[0]).asInput("'" + String.join("';'", words) + "'"));
    }

    /** A column of numbers to edit. */
    public FormulaTable typed(String label, Scale scale, double... values) {
        return swept(label, scale, "", values);
    }

    /** A column of numbers, words or formulas to edit, with a drop-down list unless {@code choices} is empty. */
    public FormulaTable typed(String label, Scale scale, String choices, List<String> values) {
        add(new Column(label, scale, "").asInput(choices));
        for (int row = 0; row < rows; row++) {
            last().entries.put(row, row < values.size() ? values.get(row) : "");
        }
        return this;
    }

    /** A column of figures copied from a source. */
    public FormulaTable printed(String label, Scale scale, double... values) {
        return add(new Column(label, scale, "")).entries(values);
    }

    /** A column of words, by row. */
    public FormulaTable remarks(String label, Map<Integer, String> words) {
        add(new Column(label, Scale.PLAIN, "")).last().entries.putAll(words);
        return this;
    }

    private FormulaTable entries(double... values) {
        for (int row = 0; row < values.length; row++) {
            last().entries.put(row, CaseBlock.typed(values[row]));
        }
        return this;
    }

    /** Adds a row that departs from the case, as in "V=200". */
    public FormulaTable run(String... departures) {
        for (String departure : departures) {
            String[] nameAndValue = departure.split("=", 2);
            columns.get(indexOf(nameAndValue[0])).entries.put(rows, nameAndValue[1]);
        }
        rows++;
        return this;
    }

    /** Adds a row for each factor, in which one input is that multiple of the case's. */
    public FormulaTable runs(String input, double... factors) {
        for (double factor : factors) {
            run(input + "==read_" + input + "*" + factor);
        }
        return this;
    }

    public FormulaTable column(String label, Scale scale, String formula) {
        return add(new Column(label, scale, scale.formula(formula)));
    }

    /** Two columns, "q1 refined" and "q1 manual", from a formula with {method}. */
    public FormulaTable both(String label, Scale scale, String formula) {
        Methods.BOTH.forEach(method -> column(label + " " + method, scale, Methods.pick(formula, method)));
        return this;
    }

    /** The same for "q1 manual" and "q1 field". */
    public FormulaTable withField(String label, Scale scale, String formula) {
        Methods.WITH_FIELD.forEach(method -> column(label + " " + method, scale, Methods.pick(formula, method)));
        return this;
    }

    /** A column for each value of a parameter, which the formula reads as {head}. Each is labelled "z=10". */
    public FormulaTable family(String name, String unit, List<String> values, Scale scale, String formula) {
        for (String value : values) {
            add(new Column(name + "=" + value, scale, scale.formula(formula)).headedBy(name, value, unit));
        }
        return this;
    }

    /** Says above the last column what it means. */
    public FormulaTable meaning(String caption) {
        last().captioned(caption);
        return this;
    }

    /** Gives the last column another heading than its label. */
    public FormulaTable titled(String heading) {
        last().title = heading;
        return this;
    }

    /** Gives the last column a width, in cm, before the columns are stretched to the page. */
    public FormulaTable width(double width) {
        last().width = width;
        return this;
    }

    /** Gives the last column a look. */
    public FormulaTable styled(Style style) {
        last().look = style;
        return this;
    }

    /** Gives a cell of the last column a look while the condition holds. It may use {this} and other columns. */
    public FormulaTable styledIf(String condition, Style style) {
        last().looks.put(condition, style);
        return this;
    }

    /** Names the last column's values, for other formulas. */
    public FormulaTable namedColumn(String name) {
        last().rangeName = name;
        return this;
    }

    /** Names all its values. */
    public FormulaTable named(String name) {
        rangeName = name;
        return this;
    }

    boolean isDraggable() {
        return draggable;
    }

    List<Column> columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    String legend(String label, Translation words) {
        return columns.get(indexOf(label)).legend(words);
    }

    @Override
    public Optional<Area> warnings() {
        return labels().contains(Flags.LABEL) ? Optional.of(values(Flags.LABEL)) : Optional.empty();
    }

    /** For another sheet, a formula for whether any row is flagged. Empty if none can be. */
    String warned() {
        return warnings()
                .map(flags -> "TEXTJOIN('';1;" + flags.external() + ")<>''")
                .orElse("");
    }

    /** Only a table with a name is a report's; the others are there for their charts. */
    @Override
    public void report(Paper paper, String pageTitle) {
        if (!rangeName.isEmpty()) {
            ReportTable.write(paper, this, pageTitle);
        }
    }

    /** Whether some formula passes this column's heading to the add-in. */
    private boolean isPassed(int across) {
        return columns.stream()
                .flatMap(column -> PLACEHOLDER.matcher(column.formula).results())
                .anyMatch(span ->
                        span.group(2) != null && indexOf(span.group(1)) <= across && across <= indexOf(span.group(2)));
    }

    List<String> labels() {
        return columns.stream().map(column -> column.label).toList();
    }

    Scale scale(String label) {
        return columns.get(indexOf(label)).scale;
    }

    Area heading(String label) {
        return headings.cell(0, indexOf(label));
    }

    Area values(String label) {
        return body.part(0, indexOf(label), draggable ? rows + SPARE_ROWS : rows, 1);
    }

    private int indexOf(String label) {
        int index = labels().indexOf(label);
        if (index < 0) {
            throw new IllegalArgumentException("no column " + label + " among " + labels());
        }
        return index;
    }

    @Override
    public List<Double> widths() {
        return columns.stream().map(column -> column.width).toList();
    }

    @Override
    public Optional<Area> formulas() {
        return Optional.of(body.part(0, 0, draggable ? rows + SPARE_ROWS : rows, columns.size()));
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        int captionRows = rowsFor(sheet, top, column -> column.caption, Type.SMALL);
        int labelRows = rowsFor(sheet, top, Column::shownTitle, Type.HEADING);
        int unitRows = rowsFor(sheet, top, column -> column.scale.shownUnit(), Type.SMALL);
        headings = top.part(captionRows, 0, 1, columns.size());
        body = headings.part(labelRows + unitRows, 0, rows, columns.size());
        for (int across = 0; across < columns.size(); across++) {
            Column column = columns.get(across);
            if (captionRows > 0) {
                sheet.put(top.part(0, across, captionRows, 1), new StyledCell(column.caption, Style.CAPTION));
            }
            sheet.put(headings.part(0, across, labelRows, 1), column.heading(sheet.words(), isPassed(across)));
            if (unitRows > 0) {
                sheet.put(
                        body.part(-unitRows, across, unitRows, 1),
                        new StyledCell(column.scale.shownUnit(), Style.CAPTION));
            }
            drawBody(sheet, across);
        }
        if (!rangeName.isEmpty()) {
            sheet.name(rangeName, body);
        }
        if (draggable) {
            sheet.name("Sweep_" + sheet.id(), body);
        }
        return body.row() - top.row() + rows;
    }

    private int rowsFor(Sheet sheet, Area top, Function<Column, String> text, Type type) {
        return IntStream.range(0, columns.size())
                .map(i -> type.rows(sheet.words().say(text.apply(columns.get(i))), sheet.width(top.cell(0, i))))
                .max()
                .orElseThrow();
    }

    private void drawBody(Sheet sheet, int across) {
        Column column = columns.get(across);
        double width = sheet.width(body.cell(0, across));
        for (int row = 0; row < rows; row++) {
            sheet.put(body.cell(row, across), column.cell(row, resolve(column.content(row), row, across), width));
        }
        column.looks.forEach(
                (condition, style) -> sheet.styleIf(values(column.label), resolve(condition, 0, across), style));
        if (!column.rangeName.isEmpty()) {
            sheet.name(column.rangeName, values(column.label));
        }
    }

    private String resolve(String content, int row, int across) {
        return PLACEHOLDER
                .matcher(content)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(2) == null
                                ? reference(found.group(1), row, across)
                                : headerAndRow(indexOf(found.group(1)), indexOf(found.group(2)), row)));
    }

    private String reference(String word, int row, int across) {
        return switch (word) {
            // By the filled cells above and not by ROW, so that an inserted row shifts no value.
            case "i" ->
                "(COUNTA(%1$s:%2$s)-COUNTA(%1$s))"
                        .formatted(
                                body.cell(-1, 0).fixed(), body.cell(row - 1, 0).moving())
                        .replace("]:[", ":");
            case "head" -> headings.cell(0, across).fixed();
            case "first" -> CaseBlock.number(body.cell(0, across).fixed());
            case "second" -> CaseBlock.number(body.cell(1, across).fixed());
            case "this" -> "{this}";
            default ->
                word.startsWith("head ")
                        ? headings.cell(0, Integer.parseInt(word.substring("head ".length())))
                                .fixed()
                        : body.cell(row, indexOf(word)).moving();
        };
    }

    private String headerAndRow(int from, int to, int row) {
        int width = to - from + 1;
        return headings.part(0, from, 1, width).fixed() + ";"
                + body.part(row, from, 1, width).moving();
    }
}
