package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.FINE;
import static org.heatsheet.tools.workbooks.layout.Scale.KELVIN;
import static org.heatsheet.tools.workbooks.layout.Scale.MW_PER_M2;
import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;
import static org.heatsheet.tools.workbooks.layout.Scale.RATIO;

import java.util.List;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Page;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.odf.Hue;

/** Lab 7. */
public final class WorkpieceLab {
    // The manual leaves the source to handbooks, so the sheet estimates it. The feed is %s.
    private static final String LENGTH = "read_k*%s*SIN(RADIANS(read_phi))+read_h";
    /** In source lengths. The heated layer is about 1/√Pe thick. */
    private static final String DEPTH = "{i}*0.11/SQRT(Peclet)";

    private static final List<String> LAWS = List.of("leading", "uniform", "trailing");

    private WorkpieceLab() {}

    public static LabBook describe() {
        CaseBlock source = new CaseBlock("Case", "workpiece")
                .borrowed("cutting", "t", 2)
                .borrowed("cutting", "s", 0.3)
                .borrowed("cutting", "h", 0.3)
                .borrowed("cutting", "k", 2.2)
                .borrowed("cutting", "phi", 45)
                .own("kc", 2000, "N/mm²", "@kc")
                .own("portion", 0.2, "", "@portion")
                .with("work", "@[steel 45]")
                .with("tool", "@[T15K6]")
                .with("V", 120)
                .with("tau", 30)
                .with("law", "uniform")
                .with("k0", 3)
                .with("method", "manual")
                .with("P", "=read_portion*read_kc*read_t*read_s")
                .with("l", "=" + LENGTH.formatted("read_s"))
                .with("width", "=read_t/SIN(RADIANS(read_phi))");
        LabBook lab = new LabBook(source, "workpiece").materials("lambda_w", "omega_w", "lambda_t", "omega_t");
        lab.variants.ofItsMaterial("k", estimate("k", "", 1));
        lab.variants.ofItsMaterial("kc", estimate("Pz0", "/(read_t*read_s)", -1));
        lab.working("workpiece", LabBook.CASE, "law=leading", "law=trailing");
        lab.book.departs("source", "body");
        addTable(lab);

        Chart surface = profile(
                lab.book.page("surface"), FormulaTable.stepping("ψ", PLAIN, 0, 0.0625, 29), "{ψ}", "0", "@fromFront ψ");
        profile(lab.book.page("depth"), FormulaTable.counting("ν", FINE, DEPTH, 25), "1", "{ν}", "@below ν");
        PartPages.field(lab.book, "WORKPIECE_TEMP", "{i}*read_l/8", DEPTH + "*read_l", "read_l");

        Results results = new Results()
                .row("Pe", "@Pe", Scale.of("", 1), "HEAT_VALUE('workpiece';'Pe';Own;Case;{method})")
                .named("Peclet")
                .row("q", "@q", MW_PER_M2, "HEAT_VALUE('workpiece';'q';Own;Case;{method})")
                .row("P0", "@P0", KELVIN, "HEAT_VALUE('workpiece';'P0';Own;Case;{method})")
                .row("Θmax", "@peak", KELVIN, "WORKPIECE_TEMP('peak';Own;Case;{method})");
        return lab.finish(results, surface, "Pe", "q", "P0", "Θmax");
    }

    /** What the cutting model makes of the cut, for a material that is not the variant's. */
    private static String estimate(String name, String divisor, int decimals) {
        String cut = Materials.ownBlock("work", "case_work") + ";'work';case_work;'V';case_V;row_t;row_s;row_phi;'h';0";
        // An unknown name keeps the variant's value, so that the status can say what is wrong.
        return "IFERROR(ROUND(HEAT_VALUE('cutting';'%s';%s)%s;%d);IF(Work_own_row=0;{value};''))"
                .formatted(name, cut, divisor, decimals);
    }

    /** The source of a run is that of the case, estimated or typed over, scaled as the estimate would be. */
    private static void addTable(LabBook lab) {
        String depth = "HEAT_VALUE('cutting';'t';'t';{t})";
        String feed = "HEAT_VALUE('cutting';'s';'s';{s})";
        String run = "Own;Case;{V:width}";
        FormulaTable table = FormulaTable.numbered(0)
                .inputs(lab.inputs, "t", "s", "V", "law")
                .column("P", Scale.of("N", 0), "read_P*" + depth + "*" + feed + "/(read_t*read_s)")
                .meaning("@caption.P")
                .column(
                        "l",
                        Scale.of("mm", 3),
                        "read_l*(%s)/(%s)".formatted(LENGTH.formatted(feed), LENGTH.formatted("read_s")))
                .meaning("@caption.l")
                .column("width", Scale.of("mm", 3), "read_width*" + depth + "/read_t")
                .meaning("@caption.width");
        PartPages.withPeak(table, "workpiece", "WORKPIECE_TEMP", run)
                .run()
                .run("law==IF(read_law='leading';'uniform';'leading')")
                .run("law==IF(read_law='trailing';'uniform';'trailing')")
                .runs("t", 0.5)
                .runs("s", 0.5, 1.5)
                .runs("V", 0.5, 1.5);
        lab.table("7.1", table, run);
    }

    private static Chart profile(Page page, FormulaTable table, String psi, String nu, String distance) {
        LAWS.forEach(law -> table.column(law, RATIO, "FAST_SOURCE(%s;%s;Peclet;'%s';read_k0)".formatted(psi, nu, law))
                .meaning("F, @law." + law));
        table.both("Θ", KELVIN, "WORKPIECE_TEMP('point';Own;Case;'psi';%s;'nu';%s;{method})".formatted(psi, nu));
        Chart shapes =
                new Chart(table, "@chart.shapes", distance, "F").in(Hue.AMBER).lines(LAWS.toArray(String[]::new));
        page.plot(
                table,
                shapes,
                new Chart(table, "@chart.rise", distance, "@axis.rise")
                        .in(PartPages.PART)
                        .handedIn("Θ"));
        return shapes;
    }
}
