package org.heatsheet.tools.workbooks.layout;

import java.util.List;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/**
 * The steps of a case, one after another on the lines of a report. A row cannot grow with its formula's text, so Setup
 * breaks the lines, and a step that is not used takes none.
 */
record ReportLines(int count) {
    /** The letters that fit on a line. */
    private static final int WIDTH = 88;
    /** A break that leaves a shorter line than this is passed over. */
    private static final int SHORTEST = 24;

    private static final List<Integer> COLUMNS = List.of(56, 7, 9);
    private static final double HEIGHT = 0.44;

    /** The lines that a step takes, by the rule that {@link #ledger} has in formulas. */
    static int needed(String meaning, String line) {
        String rest = meaning + ": " + line.replaceFirst(" = ", "\u00a0=\u00a0");
        int lines = 1;
        for (; rest.length() > WIDTH; lines++) {
            String head = rest.substring(0, WIDTH);
            int equals = head.lastIndexOf(" = ");
            int other = head.lastIndexOf(head.lastIndexOf(' ') >= SHORTEST ? ' ' : '·');
            int cut = lines == 1 && (line.length() <= WIDTH || equals < 0)
                    ? meaning.length() + 1
                    : equals >= SHORTEST ? equals : other >= SHORTEST ? other : WIDTH;
            rest = rest.substring(cut + 1).strip();
        }
        return lines;
    }

    /**
     * For each line: the count of steps so far, the step, its unwritten text, where that is cut, what is left over, and the
     * three cells of the report. A cut is best after the meaning, and next best before an equals sign.
     */
    Ledger ledger() {
        String head = "LEFT({2};" + WIDTH + ")";
        String afterMeaning = "IFERROR(FIND(': ';{2});0)";
        String cut =
                "=IF(LEN({2})<=%1$d;LEN({2});IF(AND({above4}='';OR(LEN({2})-%2$s-1<=%1$d;%3$s=0));%2$s;IF(%3$s>%5$d;%3$s;IF(%4$s>%5$d;%4$s;%1$d))))"
                        .formatted(
                                WIDTH,
                                afterMeaning,
                                last(" = ", head),
                                "IF(%1$s>%2$d;%1$s;%3$s)".formatted(last(" ", head), SHORTEST, last("·", head)),
                                SHORTEST);
        String own = "=IF(AND({1}>0;{4}='');IFERROR(INDEX(%s;INDEX(Step_rows;{1}))&'';'');'')";
        Ledger lines = new Ledger("@setup.report");
        for (int line = 0; line < count; line++) {
            lines.row(
                    "=N({above})+({above4}='')",
                    "=IFERROR(MATCH({0};Step_ranks;0);0)",
                    "=IF({1}=0;'';IF({above4}='';INDEX(Step_texts;{1});{above4}))",
                    cut,
                    "=TRIM(MID({2};{3}+1;999))",
                    "=IF({above4}='';'';REPT(' ';6))&LEFT({2};{3})",
                    own.formatted("Own_values"),
                    own.formatted("Own_marks"));
        }
        return lines.nameFrom(0, "Report_lines", 5, 3)
                .row("Report_is_cut", "=IF(OR({above4}<>'';{above0}<MAX(Step_ranks));1;0)")
                .nameFrom(count, "Report_is_cut", 1, 1);
    }

    /** A formula for where a text last stands in another, or 0. */
    private static String last(String sought, String text) {
        return "IFERROR(FIND('¦';SUBSTITUTE(%2$s;'%1$s';'¦';(LEN(%2$s)-LEN(SUBSTITUTE(%2$s;'%1$s';'')))/%3$d));0)"
                .formatted(sought, text, sought.length());
    }

    void writeOn(Paper paper) {
        paper.together(() -> {
            paper.heading("@report.working");
            paper.text("@report.units", Style.PAPER_TEXT);
            paper.cells(
                    HEIGHT,
                    List.of(COLUMNS.get(0), Paper.COLUMNS - COLUMNS.get(0)),
                    List.of(
                            new StyledCell("=IF(Working_fault='';Method_stated;Working_fault)", Style.PAPER_LINE),
                            new StyledCell("=IF(COUNTA(Own_values)=0;'';'@report.own')", Style.PAPER_OWN)));
        });
        for (int line = 1; line <= count; line++) {
            String cell = "=INDEX(Report_lines;" + line + ";%d)";
            paper.together(() -> paper.cells(
                    HEIGHT,
                    COLUMNS,
                    List.of(
                            new StyledCell(cell.formatted(1), Style.PAPER_LINE),
                            new StyledCell(cell.formatted(2), Style.PAPER_OWN),
                            new StyledCell(cell.formatted(3), Style.PAPER_OWN))));
        }
    }
}
