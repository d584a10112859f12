package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.KELVIN;
import static org.heatsheet.tools.workbooks.layout.Scale.MW_PER_M2;
import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;
import static org.heatsheet.tools.workbooks.layout.Scale.RATIO;

import java.util.List;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Hue;

/** Lab 4. */
public final class UnsteadyCuttingLab {
    private static final String CYCLE = "Own;Case;'t_cut';read_t_cut;'t_idle';read_t_idle";
    private static final Hue EDGE = Hue.PINK;

    private UnsteadyCuttingLab() {}

    public static LabBook describe() {
        LabBook lab = Turning.lab(
                Turning.cut().borrowed("interrupted", "t_cut", 4).borrowed("interrupted", "t_idle", 4), "omega_t");
        lab.working("interrupted", CYCLE, Turning.otherCuts());
        lab.book.departs("m");
        addWarming(lab.book);
        Chart sawTooth = addCycles(lab.book);

        FormulaTable pauses = FormulaTable.stepping("t_idle / t_cut", PLAIN, 0, 0.1, 20)
                .column("t_idle", Scale.of("s"), CaseBlock.number("{t_idle / t_cut}") + "*read_t_cut")
                .both("KT", RATIO, "INTERRUPTED_TEMP('ratio';" + CYCLE + ";'t_idle';{t_idle};{method})");
        lab.book
                .page("pauses")
                .plot(
                        pauses,
                        new Chart(pauses, "@pauses.chart", "t_idle / t_cut", "KT")
                                .in(EDGE)
                                .handedIn("KT"));

        Results results = new Results()
                .row("Fo", "@Fo", Scale.of("", 2), "HEAT_VALUE('interrupted';'Fo_cut';" + CYCLE + ";{method})")
                .named("Fo_cut")
                .row("Θedge", "@edge", KELVIN, "TOOL_TEMP('rake_edge';Own;Case;{method})")
                .row("Θpeak", "@peak", KELVIN, "INTERRUPTED_TEMP('peak';" + CYCLE + ";{method})")
                .row("Θtrough", "@trough", KELVIN, "INTERRUPTED_TEMP('trough';" + CYCLE + ";{method})")
                .row("KT", "@ratio", RATIO, "INTERRUPTED_TEMP('ratio';" + CYCLE + ";{method})");
        return lab.finish(results, sawTooth, "Fo", "Θedge", "Θpeak", "KT");
    }

    /** With the time at which each Fourier number is reached. */
    private static FormulaTable overFourier() {
        return FormulaTable.counting("Fo", Scale.of("", 2), "10^({i}/4-1)", 21)
                .column("τ", Scale.of("s", 3), CaseBlock.number("{Fo}") + "*read_t_cut/Fo_cut");
    }

    private static void addWarming(Workbook book) {
        FormulaTable fluxes = overFourier()
                .both("q1", MW_PER_M2, "TOOL_FLUX('rake';Own;Case;'tau';{τ};{method})")
                .both("q2", MW_PER_M2, "TOOL_FLUX('flank';Own;Case;'tau';{τ};{method})");
        book.page("warming").plot(fluxes, fluxes(fluxes, "manual"), fluxes(fluxes, "refined"));

        addWears(book, "rake", "q1");
        addWears(book, "flank", "q2");

        FormulaTable edge = overFourier()
                .column("E", RATIO, "HEAT_VALUE('interrupted';'E_cut';" + CYCLE + ";'t_cut';{τ})")
                .column("E(∞)", RATIO, "HEAT_VALUE('interrupted';'E_steady';" + CYCLE + ")")
                .column("E / E(∞)", RATIO, "{E}/{E(∞)}")
                .column("m", RATIO, "HEAT_VALUE('cutting';'m_Fo';'Fo';{Fo};'method';'manual')");
        book.page("continuous")
                .plot(
                        edge,
                        new Chart(edge, "@continuous.chart", "Fo", "E")
                                .in(EDGE)
                                .lines("E")
                                .in(Turning.PLAIN_CUT)
                                .nextColour()
                                .dotted("E(∞)")
                                .logX(),
                        new Chart(edge, "@continuous.fit", "Fo", "m")
                                .in(Hue.AMBER)
                                .lines("m")
                                .in(EDGE)
                                .nextColour()
                                .dashed("E / E(∞)")
                                .logX());
    }

    private static void addWears(Workbook book, String face, String flux) {
        FormulaTable table = overFourier()
                .family(
                        "h",
                        "mm",
                        List.of("=read_h", "=read_h*1.5", "=read_h*2"),
                        MW_PER_M2,
                        "TOOL_FLUX('" + face + "';Scaled;'tau';{τ};'h';{head})");
        book.page("@worn.name " + flux, "@worn.title")
                .note("@worn.note")
                .plot(
                        table,
                        new Chart(table, "@worn." + face, "Fo", flux)
                                .family("h")
                                .logX());
    }

    private static Chart fluxes(FormulaTable table, String method) {
        Chart chart = new Chart(table, "@warming." + method, "Fo", "@axis.flux")
                .logX()
                .in(Turning.RAKE);
        return method.equals("manual")
                ? chart.lines("q1 manual").in(Turning.FLANK).lines("q2 manual")
                : chart.nextColour()
                        .dashed("q1 refined")
                        .in(Turning.FLANK)
                        .nextColour()
                        .dashed("q2 refined");
    }

    private static Chart addCycles(Workbook book) {
        // Six points to each cut and each pause, crowded at its start, where the temperature moves fastest.
        String time = "INT({i}/12)*(read_t_cut+read_t_idle)+read_t_cut*(MIN(MOD({i};12)"
                + ";6)/6)^3+read_t_idle*(MAX(MOD({i};12)-6;0)/6)^3";
        FormulaTable cycles = FormulaTable.counting("τ", Scale.of("s", 3), time, 31)
                .both("Θ", KELVIN, "INTERRUPTED_TEMP('at';" + CYCLE + ";'tau';{τ};{method})")
                .both("Θ0", KELVIN, "INTERRUPTED_TEMP('at';" + CYCLE + ";'t_idle';0;'tau';{τ};{method})");
        Chart chart = new Chart(cycles, "@cycles.chart", "@time τ", "@axis.rise")
                .in(Turning.PLAIN_CUT)
                .handedIn("Θ0")
                .in(EDGE)
                .handedIn("Θ");
        book.page("cycles").plot(cycles, chart);
        return chart;
    }
}
