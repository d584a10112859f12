package org.heatsheet.tools.workbooks.layout;

import java.util.List;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Sheet;

/** Charts side by side, {@code rows} rows high. */
public record Charts(int rows, List<Chart> charts) implements Block {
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
        charts.forEach(chart -> paper.chart(chart, pageTitle));
    }
}
