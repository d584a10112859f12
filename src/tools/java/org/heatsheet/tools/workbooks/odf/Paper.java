package org.heatsheet.tools.workbooks.odf;

import java.util.List;

/** The pages of a lab's report: a grid of square cells on A4 portrait, which is filled from the top down. */
public final class Paper {
    public static final int COLUMNS = 72;
    /** In cm, as are all lengths here. */
    public static final double CELL = Sheet.PORTRAIT_WIDTH / COLUMNS;

    public static final double LINE = 0.48;

    private static final double GAP = 0.25;

    public final Sheet sheet;
    private int row;
    private double taken;
    private int figures;
    private int sections;

    public Paper(Sheet sheet) {
        this.sheet = sheet;
    }

    /** The next row, across the page. */
    public Area row(double height) {
        Area next = sheet.origin().part(row++, 0, 1, COLUMNS);
        sheet.height(next, height);
        taken += height;
        return next;
    }

    /** What {@code content} adds stays on one page. */
    public void together(Runnable content) {
        int first = row;
        double before = taken;
        content.run();
        if (taken > Sheet.PORTRAIT_HEIGHT) {
            sheet.startPage(sheet.origin().cell(first, 0));
            taken -= before;
        }
    }

    public void newPage() {
        sheet.startPage(sheet.origin().cell(row, 0));
        taken = 0;
    }

    /** The next section's heading, such as "2. Inputs". */
    public String section(String title) {
        return ++sections + ". " + title;
    }

    public void heading(String title) {
        sheet.put(row(0.9), new StyledCell(section(title), Style.PAPER_HEADING));
    }

    public void text(String text, Style style) {
        int lines = Type.PAPER.lines(sheet.words().say(text), Sheet.PORTRAIT_WIDTH);
        sheet.put(row(lines * Type.PAPER.leading() + 0.1), new StyledCell(text, style));
    }

    /** A row of a table: cells side by side, each so many columns wide. */
    public Area cells(double height, List<Integer> widths, List<StyledCell> cells) {
        Area line = row(height);
        int left = 0;
        for (int i = 0; i < cells.size(); i++) {
            sheet.put(line.part(0, left, 1, widths.get(i)), cells.get(i));
            left += widths.get(i);
        }
        return line;
    }

    /** A cell of a table that shows a result to four digits, and any text as it is. */
    public static StyledCell rounded(String cell) {
        return new StyledCell("=IF(ISNUMBER(%1$s);%2$s;%1$s&'')".formatted(cell, fourDigits(cell)), Style.PAPER_CELL)
                .format(Format.upTo(7));
    }

    /** A formula. What is 0 or no number stays as it is. */
    public static String fourDigits(String value) {
        return "IFERROR(ROUND(%1$s;3-INT(LOG10(ABS(%1$s))));%1$s)".formatted(value);
    }

    public void gap() {
        row(GAP);
    }

    /** A numbered figure. {@code warned} is a formula for whether some of its points carry a warning, or empty. */
    public void figure(String caption, String warned, Runnable content) {
        together(() -> {
            gap();
            content.run();
            text("@report.figure " + ++figures + " — " + caption.replaceFirst("\\.$", ""), Style.PAPER_CAPTION);
            if (!warned.isEmpty()) {
                sheet.put(row(0.35), new StyledCell("=IF(" + warned + ";'@report.warned';'')", Style.PAPER_SMALL));
            }
        });
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
