package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.MM_PER_REV;
import static org.heatsheet.tools.workbooks.layout.Scale.MW_PER_M2;

import java.util.List;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.Charts;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Page;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Format;
import org.heatsheet.tools.workbooks.odf.Hue;

/** Lab 1. */
public final class HeatFluxesLab {
    private static final List<String> FLUXES = List.of("q1T", "q2T", "qd", "q1", "q2");
    private static final List<String> WORDS = List.of("rake_friction", "flank_friction", "shear", "rake", "flank");

    private static final int SOURCES = 3;
    private static final List<String> BODIES = List.of("chip", "work", "tool");

    private HeatFluxesLab() {}

    public static LabBook describe() {
        LabBook lab = Turning.lab(Turning.cut());
        lab.working("cutting", LabBook.CASE, Turning.otherCuts());
        lab.book.endWorkingAt("q2");
        String run = ScaledCase.run("{work:h}", "work", "tool");
        FormulaTable table =
                Turning.withChip(FormulaTable.numbered(0).inputs(lab.inputs, "work", "tool", "t", "s", "V", "h"), run);
        Results results = new Results().withField();
        for (int i = 0; i < FLUXES.size(); i++) {
            String flux = FLUXES.get(i);
            String call = "TOOL_FLUX('" + WORDS.get(i) + "';";
            table.column(flux, MW_PER_M2, call + run + ")").meaning("@caption." + flux);
            results.row(flux, "@" + flux, MW_PER_M2, call + "Own;Case;{method})");
            if (i < SOURCES) {
                results.manualOnly();
            }
        }
        table.run()
                .run(Turning.another("work", "steel 20", "steel 45"))
                .run(Turning.another("tool", "VK8", "T15K6"))
                .runs("t", 0.6, 0.8)
                .runs("s", 0.7, 1.3)
                .runs("h", 1.5, 2)
                .runs("V", 0.7, 1.3);
        lab.table("1.1", table, run);

        Chart wear = fluxes(lab.book.page("wear"), Turning.overWear(), "h");
        fluxes(lab.book.page("speed"), Turning.overSpeed(), "V");
        fluxes(lab.book.page("feed"), FormulaTable.around("s", MM_PER_REV, "read_s", 0.4, 0.5, 9), "s");
        addHeat(lab.book);
        lab.showsField();
        return lab.finish(results, wear, "q1T", "qd", "q1", "q2");
    }

    /** At the speeds of the sheet Speed, so that no field is solved twice. */
    private static void addHeat(Workbook book) {
        Scale share = new Scale("%", Format.decimals(1), "*100");
        FormulaTable table = Turning.overSpeed();
        Results shares = new Results();
        for (String body : BODIES) {
            table.column("@heat." + body, share, "CUT_HEAT('" + body + "';Scaled;'V';{V};By_field)");
            shares.row("", "@heat.to." + body, share, "CUT_HEAT('" + body + "';Own;Case;By_field)");
        }
        Chart chart = new Chart(table, "@heat.chart", "@axis.V", "@heat.share")
                .in(Hue.AMBER)
                .lines("@heat.chip")
                .in(PartPages.PART)
                .lines("@heat.work")
                .in(Turning.BOTH_FACES)
                .lines("@heat.tool")
                .yBetween(0, 100);
        book.page("heat").pane(table).pane(shares, Charts.of(20, chart));
    }

    private static Chart fluxes(Page page, FormulaTable table, String input) {
        String inputs = "Scaled;'%1$s';{%1$s};{method})".formatted(input);
        table.withField("q1", MW_PER_M2, "TOOL_FLUX('rake';" + inputs)
                .withField("q2", MW_PER_M2, "TOOL_FLUX('flank';" + inputs);
        Chart chart = new Chart(table, "@chart.fluxes", "@axis." + input, "@axis.flux")
                .in(Turning.RAKE)
                .handedIn("q1")
                .in(Turning.FLANK)
                .handedIn("q2");
        page.plot(table, chart);
        return chart;
    }
}
