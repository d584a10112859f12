package org.heatsheet.tools.workbooks.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/** Single results, a row each: symbol, meaning, value and unit. If a formula has {method}, both methods are shown. */
public final class Results implements Block {
    public record Row(String symbol, String meaning, Scale scale, String formula) {}

    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, String> names = new TreeMap<>();

    private final Set<Integer> firstOnly = new HashSet<>();

    private List<String> methods = Methods.BOTH;
    private boolean handedIn;
    private Area body;

    /** The field stands beside manual, in place of refined. */
    public Results withField() {
        methods = Methods.WITH_FIELD;
        return this;
    }

    /** The second method has nothing of its own to say of the last row. */
    public Results manualOnly() {
        firstOnly.add(rows.size());
        return this;
    }

    /** Says over the two methods which to hand in. */
    public Results handedIn() {
        handedIn = true;
        return this;
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    public Results row(String symbol, String meaning, Scale scale, String formula) {
        rows.add(new Row(symbol, meaning, scale, formula));
        return this;
    }

    /** Names the last value of the last row, for other formulas. */
    public Results named(String name) {
        names.put(rows.size(), name);
        return this;
    }

    private List<String> valueHeadings() {
        return rows.stream().anyMatch(row -> row.formula.contains("{method}")) ? methods : List.of("@value");
    }

    @Override
    public List<Double> widths() {
        return valueHeadings().size() == 1 ? List.of(1.9, 6.8, 2.3, 1.9) : List.of(1.9, 5.0, 2.3, 2.2, 1.5);
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        if (!handedIn || valueHeadings().size() == 1) {
            return drawRows(sheet, top);
        }
        List<String> captions = List.of("", "", "@handIn", "@compared", "");
        for (int i = 0; i < captions.size(); i++) {
            sheet.put(top.cell(0, i), new StyledCell(captions.get(i), Style.CAPTION));
        }
        return 1 + drawRows(sheet, top.part(1, 0, 1, top.columns()));
    }

    private int drawRows(Sheet sheet, Area top) {
        List<String> headings = valueHeadings();
        int unit = 2 + headings.size();
        sheet.put(top.cell(0, 0), new StyledCell("@result", Style.HEADER_LEFT));
        sheet.put(top.cell(0, 1), new StyledCell("@meaning", Style.HEADER_LEFT));
        sheet.put(top.cell(0, unit), new StyledCell("@unit", Style.HEADER_LEFT));
        for (int i = 0; i < headings.size(); i++) {
            sheet.put(top.cell(0, 2 + i), new StyledCell(Methods.shown(headings.get(i)), Style.HEADER));
        }
        int down = 1;
        for (Row row : rows) {
            sheet.put(top.cell(down, 0), new StyledCell(sheet.words().symbols(row.symbol), Style.LABEL));
            sheet.put(top.cell(down, 1), new StyledCell(row.meaning, Style.MEANING));
            for (int i = 0; i < headings.size(); i++) {
                String formula = i > 0 && firstOnly.contains(down)
                        ? "—"
                        : row.scale.formula(Methods.pick(row.formula, headings.get(i)));
                sheet.put(top.cell(down, 2 + i), new StyledCell(formula, Style.RESULT).format(row.scale.format()));
            }
            sheet.put(top.cell(down, unit), new StyledCell(row.scale.shownUnit(), Style.MEANING));
            down++;
        }
        names.forEach((row, name) -> sheet.name(name, top.cell(row, firstOnly.contains(row) ? 2 : unit - 1)));
        body = top.part(1, 0, rows.size(), unit + 1);
        sheet.name("Results_" + sheet.id(), body);
        return down;
    }

    @Override
    public void report(Paper paper, String pageTitle) {
        paper.together(() -> {
            paper.gap();
            paper.text(pageTitle, Style.PAPER_TEXT);
            copyTo(paper);
        });
    }

    /** Once drawn, as a table of a report. */
    public void copyTo(Paper paper) {
        List<String> headings = valueHeadings();
        List<Integer> widths = headings.size() == 1 ? List.of(42, 10, 10, 10) : List.of(32, 10, 11, 11, 8);
        paper.cells(
                Paper.LINE,
                widths,
                Stream.of(
                                Stream.of("@report.quantity", "@report.symbol"),
                                headings.stream().map(Methods::shown),
                                Stream.of("@unit"))
                        .flatMap(part -> part)
                        .map(heading -> new StyledCell(
                                Paper.capitalised(paper.sheet.words().say(heading)), Style.PAPER_CELL))
                        .toList());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<StyledCell> cells = new ArrayList<>(List.of(
                    new StyledCell(Paper.capitalised(paper.sheet.words().say(row.meaning)), Style.PAPER_CELL_LEFT),
                    new StyledCell(paper.sheet.words().symbols(row.symbol), Style.PAPER_CELL)));
            for (int method = 0; method < headings.size(); method++) {
                cells.add(Paper.rounded(body.cell(i, 2 + method).external()));
            }
            cells.add(new StyledCell(row.scale.shownUnit(), Style.PAPER_CELL));
            paper.cells(Paper.LINE, widths, cells);
        }
    }
}
