package org.heatsheet.tools.workbooks.layout;

import java.util.List;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Sheet;

/** Charts side by side, {@code rows} rows high. */
public record Charts(int rows, List<Chart> charts) implements Block {
    /** The height of each in a report, in cm. */
    private static final double ON_PAPER = 5.3;

    public static Charts of(int rows, Chart... charts) {
        return new Charts(rows, List.of(charts));
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        for (int i = 0; i < charts.size(); i++) {
            Chart chart = charts.get(i);
            sheet.putChart(top.part(0, 0, rows, top.columns()), i, charts.size(), () -> chart.plot(sheet.words()));
        }
        return rows;
    }

    @Override
    public void report(Paper paper, String pageTitle) {
        for (Chart chart : charts) {
            paper.figure(
                    pageTitle + ". " + chart.title(),
                    chart.warned(),
                    () -> paper.sheet.putFrame(
                            paper.row(ON_PAPER),
                            () -> chart.plot(paper.sheet.words())
                                    .untitled()
                                    .frame(0, Sheet.PORTRAIT_WIDTH - 0.1, ON_PAPER - 0.1)));
        }
    }
}
