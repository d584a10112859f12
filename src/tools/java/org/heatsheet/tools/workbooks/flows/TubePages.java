package org.heatsheet.tools.workbooks.flows;

import static org.heatsheet.tools.workbooks.layout.Scale.CELSIUS;

import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.Charts;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Workbook;

/** The sheets of the Graetz workbook that pose the problem as textbooks do: a real tube and a named fluid. */
final class TubePages {
    private TubePages() {}

    static void addTo(Workbook book) {
        CaseBlock tube = new CaseBlock("Tube", "tube")
                .with("fluid", "water", "@is.fluid")
                .with("D", "8", "@is.d")
                .with("x", "2000", "@is.length")
                .with("flow", "0.15", "@is.flow")
                .with("w", "", "@is.orSpeed")
                .with("mdot", "", "@is.orMass")
                .with("w_in", "", "@is.orInlet")
                .with("Tin", "20", "@is.t0")
                .with("regime", "auto", "@is.regime")
                .with("htc_m", "", "@is.knownHtc");
        FormulaTable along = FormulaTable.of(20).column("x", Scale.of("mm", 1), "Tube_length*({i}+1)/20");
        addColumns(along, "Tb", CELSIUS, "TUBE_TEMP('bulk'");
        addColumns(along, "T_wall", CELSIUS, "TUBE_TEMP('wall'");
        addColumns(along, "Nu", Scale.of("", 2), "TUBE_HEAT('nusselt'");
        // Written first, because a chart can only use sheets that were read before its own.
        book.page("tubeAlong")
                .standingAlone()
                .plot(along, chart(along, "T_wall", "@chart.wall", "T"), chart(along, "Nu", "@chart.local", "Nu"));
        book.page("tube")
                .shownEarly()
                .standingAlone()
                .pane(tube, Charts.of(20, chart(along, "Tb", "@chart.bulk", "T")))
                .pane(new WallComparison());
    }

    private static void addColumns(FormulaTable table, String label, Scale scale, String call) {
        for (WallCondition wall : WallCondition.values()) {
            table.column(label + wall, scale, call + ";" + wall.arguments() + ";'x';{x})")
                    .titled(wall.title)
                    .meaning(label)
                    .width(1.7);
        }
    }

    private static Chart chart(FormulaTable table, String label, String title, String quantity) {
        return new Chart(table, title, "@axis.x", quantity)
                .lines(label + WallCondition.HELD, label + WallCondition.FLUX, label + WallCondition.FILM);
    }
}
