package org.heatsheet.tools.workbooks.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;
import org.heatsheet.tools.workbooks.odf.Translation;

/** A lab's table of runs in its report: symbols for headings, and under it what they mean. */
final class ReportTable {
    /** For runs that a student adds. */
    private static final int SPARE_ROWS = 3;

    private ReportTable() {}

    static void write(Paper paper, FormulaTable table, String title) {
        Translation words = paper.sheet.words();
        List<Column> columns = table.columns();
        List<Integer> widths = widths(columns);
        paper.together(() -> {
            paper.gap();
            paper.text(words.say(title).replaceFirst("(?<=\\d)\\. ", " — "), Style.PAPER_TEXT);
            paper.cells(
                    1.1,
                    widths,
                    columns.stream()
                            .map(column -> new StyledCell(
                                    heading(column, words),
                                    column.label.equals(Flags.LABEL) ? Style.PAPER_OWN : Style.PAPER_HEADER))
                            .toList());
            for (int row = 1; row <= table.rows() + SPARE_ROWS; row++) {
                List<StyledCell> cells = new ArrayList<>();
                for (Column column : columns) {
                    cells.add(copy(column, "INDEX(" + table.values(column.label).external() + ";" + row + ")", words));
                }
                Area line = paper.cells(0.42, widths, cells);
                if (row > table.rows()) {
                    paper.sheet.styleIf(line, line.cell(0, 0).moving() + "=''", Style.UNSEEN);
                }
            }
            String runs = table.values(FormulaTable.NUMBER).external();
            paper.sheet.put(
                    paper.row(0.35),
                    new StyledCell(
                            "=IF(COUNT(%s)>%d;'@report.moreRuns ';'')&IF(%s;'@report.warnedRuns';'')"
                                    .formatted(runs, table.rows() + SPARE_ROWS, table.warned()),
                            Style.PAPER_SMALL));
            paper.text(legend(columns, words), Style.PAPER_NOTE);
        });
    }

    private static StyledCell copy(Column column, String cell, Translation words) {
        if (column.label.equals(Flags.LABEL)) {
            return new StyledCell("=IF(" + cell + "='';'';'!')", Style.PAPER_OWN);
        }
        return isWord(column)
                ? new StyledCell("=" + words.wordOf(cell, column.choices()) + "&''", Style.PAPER_CELL)
                : Paper.rounded(cell);
    }

    private static boolean isWord(Column column) {
        return !column.choices().isEmpty();
    }

    private static String heading(Column column, Translation words) {
        if (isWord(column)) {
            return Paper.capitalised(words.say(column.caption.isEmpty() ? column.title : column.caption));
        }
        return words.symbols(column.scale.axisTitle(column.title));
    }

    private static String legend(List<Column> columns, Translation words) {
        return columns.stream()
                .filter(column -> !isWord(column) && !column.caption.isEmpty())
                .map(column -> words.symbols(column.title) + " — " + words.say(column.caption))
                .collect(Collectors.joining("; ", "@report.here ", "."));
    }

    /** In proportion to those on the table's own sheet. */
    private static List<Integer> widths(List<Column> columns) {
        double whole = columns.stream().mapToDouble(column -> column.width).sum();
        List<Integer> widths = new ArrayList<>();
        double reached = 0;
        int used = 0;
        for (Column column : columns) {
            reached += column.width;
            widths.add((int) Math.round(reached / whole * Paper.COLUMNS) - used);
            used += widths.get(widths.size() - 1);
        }
        return widths;
    }
}
