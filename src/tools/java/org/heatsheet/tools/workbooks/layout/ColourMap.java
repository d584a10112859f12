package org.heatsheet.tools.workbooks.layout;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Format;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/**
 * A field as a grid of coloured cells. In its formula, {across} and {down} are a cell's place on the two axes. The whole
 * field is one array formula, and so one call. A key stands under it.
 */
public final class ColourMap implements Block {
    /** Its values are a formula in {i}, which counts from 0. */
    public record Axis(String title, int decimals, String formula, int count) {
        StyledCell cell(String index) {
            return new StyledCell("=" + formula.replace("{i}", index), Style.MAP_AXIS)
                    .format(Format.decimals(decimals));
        }
    }

    private static final int KEY_STEPS = 6;

    private final Axis across;
    private final Axis down;
    private final String symbol;
    private final Scale scale;
    private final String formula;
    private String marked = "";
    private String markedMeaning = "";
    private String rangeName = "";
    private String zones = "";
    private boolean flagged;
    private Area field;
    private Area levels;

    public ColourMap(Axis across, Axis down, String symbol, Scale scale, String formula) {
        this.symbol = symbol;
        this.across = across;
        this.down = down;
        this.scale = scale;
        this.formula = formula;
    }

    /** Outlines the cells, such as those of a contact, for which a condition in {across} and {down} holds. */
    public ColourMap marking(String condition, String meaning) {
        marked = condition;
        markedMeaning = meaning;
        return this;
    }

    /** For a page with several. */
    public ColourMap named(String name) {
        rangeName = name;
        return this;
    }

    /** Its values number some zones, which this text explains in place of a key. */
    public ColourMap ofZones(String meaning) {
        zones = meaning;
        return this;
    }

    /** Underlines the cells whose cases carry a warning. Its formula must be one call. */
    public ColourMap flagged() {
        flagged = true;
        return this;
    }

    @Override
    public List<Double> widths() {
        return Collections.nCopies(across.count + 2, 1.1);
    }

    @Override
    public Optional<Area> formulas() {
        return Optional.of(field);
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        field = top.part(2, 2, down.count, across.count);
        Area columns = field.part(-1, 0, 1, across.count);
        Area rows = field.part(0, -1, down.count, 1);
        sheet.put(top.part(0, 0, 2, 2), new StyledCell(scale.axisTitle(symbol), Style.HEADER));
        sheet.put(field.part(-2, 0, 1, across.count), new StyledCell(across.title, Style.HEADER));
        sheet.put(field.part(0, -2, down.count, 1), new StyledCell(down.title, Style.HEADER_UPRIGHT));
        for (int column = 0; column < across.count; column++) {
            sheet.put(columns.cell(0, column), across.cell(String.valueOf(column)));
        }
        for (int row = 0; row < down.count; row++) {
            sheet.put(rows.cell(row, 0), down.cell(String.valueOf(row)));
            for (int column = 0; column < across.count; column++) {
                sheet.put(field.cell(row, column), cell(""));
            }
        }
        sheet.putArray(field, cell(scale.formula(placed(formula, columns.fixed(), rows.fixed()))));
        sheet.colourByValue(field);
        sheet.name("Map_" + sheet.id() + rangeName, field);
        if (flagged) {
            flag(sheet, placed(scale.formula(formula), columns.fixed(), rows.fixed()));
        }
        if (!marked.isEmpty()) {
            sheet.styleIf(
                    field,
                    placed(
                            marked,
                            columns.cell(0, 0).movingAcross(),
                            rows.cell(0, 0).moving()),
                    Style.MAP_MARKED);
        }
        if (zones.isEmpty()) {
            drawKey(sheet, field.part(down.count + 1, 0, 1, KEY_STEPS + 1));
        } else {
            sheet.put(field.part(down.count + 1, 0, 1, across.count), new StyledCell(zones, Style.REMARK));
        }
        return down.count + (flagged ? 5 : 4);
    }

    /** One cell, shown as an exclamation mark, holds the level of each case as a digit, unless none is a warning. */
    private void flag(Sheet sheet, String call) {
        levels = field.cell(down.count + 2, -1);
        Area digits = field.cell(down.count + 2, -2);
        sheet.putArray(
                digits,
                new StyledCell("=TEXTJOIN('';0;HEAT_LEVEL(" + Flags.caseOf(call).orElseThrow() + "))", Style.BLANKED));
        sheet.put(levels, new StyledCell("=IF(ISNUMBER(FIND('2';%1$s));%1$s;'')".formatted(digits.fixed()), Style.MAP));
        sheet.styleIf(levels, "{this}<>''", Style.FLAG);
        sheet.put(
                levels.part(0, 1, 1, across.count),
                new StyledCell("=IF(" + levels.fixed() + "='';'';'@map.warned')", Style.REMARK));
        String place = "(ROW()-ROW(%1$s))*%2$d+COLUMN()-COLUMN(%1$s)+1"
                .formatted(field.cell(0, 0).fixed(), across.count);
        sheet.styleIf(field, "MID(" + levels.fixed() + ";" + place + ";1)='2'", Style.MAP_WARNED);
    }

    @Override
    public void report(Paper paper, String pageTitle) {
        int width = Paper.COLUMNS / (across.count + 1);
        List<Integer> widths = Collections.nCopies(across.count + 1, width);
        String caption = "%s. %s; @report.across %s; @report.down %s"
                .formatted(
                        pageTitle,
                        zones.isEmpty() ? scale.axisTitle(symbol) : zones,
                        lowered(paper, across.title),
                        lowered(paper, down.title));
        paper.figure(caption, flagged ? levels.external() + "<>''" : "", () -> {
            Area top = paper.cells(0.4, widths, copied(-1));
            for (int row = 0; row < down.count; row++) {
                paper.cells(0.31, widths, copied(row));
            }
            paper.sheet.colourByValue(top.part(1, width, down.count, width * across.count));
            paper.gap();
        });
    }

    private static String lowered(Paper paper, String title) {
        String said = paper.sheet.words().say(title);
        return Character.toLowerCase(said.charAt(0)) + said.substring(1);
    }

    /** A row with its place on the axis, or for row −1 the other axis. */
    private List<StyledCell> copied(int row) {
        return IntStream.range(-1, across.count)
                .mapToObj(column -> new StyledCell(
                                row < 0 && column < 0
                                        ? ""
                                        : "=" + field.cell(row, column).external(),
                                Style.PAPER_MAP)
                        .format(
                                row < 0
                                        ? Format.decimals(across.decimals)
                                        : column < 0 ? Format.decimals(down.decimals) : scale.format()))
                .toList();
    }

    private static String placed(String expression, String across, String down) {
        return expression.replace("{across}", across).replace("{down}", down);
    }

    private StyledCell cell(String content) {
        return new StyledCell(content, Style.MAP).format(scale.format());
    }

    private void drawKey(Sheet sheet, Area key) {
        sheet.put(key.part(0, -2, 1, 2), new StyledCell("@key", Style.HEADER));
        for (int step = 0; step <= KEY_STEPS; step++) {
            sheet.put(
                    key.cell(0, step),
                    cell("=MIN(%1$s)+(MAX(%1$s)-MIN(%1$s))*%2$d/%3$d".formatted(field.fixed(), step, KEY_STEPS)));
        }
        sheet.colourByValue(key);
        sheet.put(key.cell(0, KEY_STEPS + 1), new StyledCell(scale.shownUnit(), Style.MAP));
        if (!marked.isEmpty()) {
            int legend = KEY_STEPS + 3;
            sheet.put(key.cell(0, legend - 1), new StyledCell("", Style.MAP_MARKED));
            sheet.put(
                    key.part(0, legend, 1, across.count - legend),
                    new StyledCell("\u00a0" + markedMeaning, Style.REMARK));
        }
    }
}
