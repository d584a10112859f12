package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.KELVIN;
import static org.heatsheet.tools.workbooks.layout.Scale.MW_PER_M2;
import static org.heatsheet.tools.workbooks.layout.Scale.RATIO;

import java.util.List;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.Flags;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Ledger;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Workbook;

/** Lab 6. */
public final class CooledToolLab {
    private static final String DRY = "'alpha1';0;'alpha2';0";
    private static final String RAKE = "'alpha2';0";
    private static final String FLANK = "'alpha1';0";

    private CooledToolLab() {}

    public static LabBook describe() {
        LabBook lab = Turning.lab(Turning.cut()
                .with("alpha1", 30000)
                .with("l01", 8)
                .with("alpha2", 30000)
                .with("l02", 8));
        lab.working("cutting", LabBook.CASE, Turning.otherCuts());
        lab.book.departs("closedForms", "flankCooling");
        addTable(lab);

        Chart cooled = addStrength(lab.book);
        addSpeed(lab.book);

        Results results = new Results()
                .row("Θ0", "@dry", KELVIN, mean(DRY))
                .row("Θr", "@rakeCooled", KELVIN, mean(RAKE))
                .row("Θf", "@flankCooled", KELVIN, mean(FLANK))
                .row("Θrf", "@bothCooled", KELVIN, "CONTACT_TEMP('mean';Own;Case;{method})")
                .row("KΘ", "@ratio", RATIO, "CONTACT_TEMP('ratio';Own;Case;{method})");
        return lab.finish(results, cooled, "Θ0", "Θr", "Θf", "Θrf");
    }

    private static String mean(String changes) {
        return "CONTACT_TEMP('mean';Own;Case;" + changes + ";{method})";
    }

    private static Chart addStrength(Workbook book) {
        FormulaTable table = FormulaTable.stepping("α", Scale.of("W/(m²·K)"), 2000, 4000, 23);
        List<String> labels = List.of("Θr", "Θf", "Θrf");
        List<String> cooling = List.of(RAKE + ";'alpha1';{α}", FLANK + ";'alpha2';{α}", "'alpha1';{α};'alpha2';{α}");
        for (int i = 0; i < labels.size(); i++) {
            table.column(labels.get(i), KELVIN, "CONTACT_TEMP('mean';Own;Case;" + cooling.get(i) + ")");
        }
        book.setUp(new Ledger("@dry").define("Dry", "CONTACT_TEMP('mean';Own;Case;" + DRY + ")"));
        labels.forEach(label -> table.column("Θ0 − " + label, KELVIN, "Dry-{" + label + "}"));
        Flags.add(table, "'! '", List.of("'cutting';Own;Case;'alpha1';{α};'alpha2';{α}"));
        Chart rises = faces(new Chart(table, "@coolant.chart", "@axis.alpha", "@axis.rise"), "Θr", "Θf");
        Chart drops = faces(new Chart(table, "@coolant.drop", "@axis.alpha", "Θ0 − Θ"), "Θ0 − Θr", "Θ0 − Θf");
        book.page("coolant")
                .plot(
                        table,
                        rises.in(Turning.BOTH_FACES).lines("Θrf"),
                        drops.in(Turning.BOTH_FACES).lines("Θ0 − Θrf"));
        return drops;
    }

    private static void addSpeed(Workbook book) {
        String call = "CONTACT_TEMP('mean';Scaled;'V';{V};";
        FormulaTable table = Turning.overSpeed()
                .column("Θ0", KELVIN, call + DRY + ")")
                .column("Θr", KELVIN, call + RAKE + ")")
                .column("Θf", KELVIN, call + FLANK + ")")
                .column("Θr / Θ0", RATIO, "{Θr}/{Θ0}")
                .column("Θf / Θ0", RATIO, "{Θf}/{Θ0}");
        // The dry cut is the hottest, but with no coolant at all its squares would be warned of as unused.
        Flags.add(table, "'! '", List.of("'cutting';Scaled;'V';{V};'alpha1';100;'alpha2';100"));
        book.page("speed")
                .plot(
                        table,
                        faces(new Chart(table, "@speed.chart", "@axis.V", "@axis.rise"), "Θr", "Θf")
                                .in(Turning.PLAIN_CUT)
                                .lines("Θ0"),
                        faces(new Chart(table, "@speed.ratios", "@axis.V", "KΘ"), "Θr / Θ0", "Θf / Θ0"));
    }

    private static Chart faces(Chart chart, String rake, String flank) {
        return chart.in(Turning.RAKE).lines(rake).in(Turning.FLANK).lines(flank);
    }

    private static void addTable(LabBook lab) {
        String cut = "Scaled;{t:V}";
        // Any other word gives an error, rather than a dry cut.
        String on = "*SWITCH({@cooled};'@none';0;'@rake';%d;'@flank';%d;'@both';1)";
        String run =
                cut + ";'alpha1';read_alpha1" + on.formatted(1, 0) + ";'alpha2';read_alpha2" + on.formatted(0, 1) + ")";
        FormulaTable table = FormulaTable.numbered(0)
                .choice("@cooled", "@none", "@rake", "@flank", "@both")
                .inputs(lab.inputs, "t", "s", "V");
        Turning.withChip(table, cut)
                .column("q1", MW_PER_M2, "TOOL_FLUX('rake';" + run)
                .meaning("@caption.q1")
                .column("q2", MW_PER_M2, "TOOL_FLUX('flank';" + run)
                .meaning("@caption.q2")
                .column("Θ", KELVIN, "CONTACT_TEMP('mean';" + run)
                .meaning("@theta")
                .column("KΘ", RATIO, "CONTACT_TEMP('ratio';" + run)
                .meaning("@caption.ratio");
        table.run().run("@cooled=@rake").run("@cooled=@flank").run("@cooled=@both");
        for (String speed : List.of("V==read_V*0.7", "V==read_V*1.3")) {
            table.run(speed).run(speed, "@cooled=@rake").run(speed, "@cooled=@flank");
        }
        lab.table("6.1", table, cut);
    }
}
