package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.KELVIN;
import static org.heatsheet.tools.workbooks.layout.Scale.MM;
import static org.heatsheet.tools.workbooks.layout.Scale.MW_PER_M2;
import static org.heatsheet.tools.workbooks.layout.Scale.M_PER_MIN;
import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;

import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Ledger;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;

/** Lab 8. */
public final class GrindingLab {
    private static final String FUNCTION = "GRINDING_TEMP";
    private static final String PEAK = FUNCTION + "('peak';Scaled";

    /** At one force the power, and so the specific energy, grows with the wheel's speed. */
    private static final String FORCE_HELD =
            "'u';Energy*HEAT_VALUE('grinding';'V_wheel';'V_wheel';{V_wheel})/read_V_wheel";

    private GrindingLab() {}

    public static LabBook describe() {
        CaseBlock grind = new CaseBlock("Case", "grinding")
                .with("work", "@[steel 45]")
                .with("D", 400)
                .with("t", 0.02)
                .with("width", 20)
                .with("V_work", 12)
                .with("V_wheel", 35)
                .with("u", 30)
                .with("Pz", "")
                .with("share", 0.85)
                .with("method", "manual");
        LabBook lab = new LabBook(grind, "grinding").materials("lambda_w", "omega_w");
        lab.variants.onlyIf("u", "case_Pz=''", "''");
        ScaledCase scaled = new ScaledCase(grind).ofWork("lambda_w", "omega_w").measured("Pz");
        // In J/mm³, from N, m/s, mm and m/min.
        scaled.factor("u", "0.06*" + scaled.atCase("Pz") + "*read_V_wheel/(read_t*read_width*read_V_work)");
        lab.book.setUp(scaled.ledger());
        lab.working("grinding", LabBook.CASE, "u= Pz=70");

        lab.book.departs("share", "sign", "peak", "body");
        lab.book.setUp(new Ledger("@axis.V_wheel").define("Energy", scaled.atCase("u")));

        String run = "Scaled;{D:V_wheel};" + FORCE_HELD;
        FormulaTable table = FormulaTable.numbered(0).inputs(grind, "D", "t", "V_work", "V_wheel");
        PartPages.withPeak(table, "grinding", FUNCTION, run)
                .run()
                .runs("D", 0.6, 1.5)
                .runs("t", 0.5, 1.5)
                .runs("V_work", 0.5, 1.5)
                .runs("V_wheel", 0.6, 1.4);
        lab.table("8.1", table, run);
        PartPages.peak(lab.book.page("wheel"), PEAK, "D", MM);
        PartPages.peak(lab.book.page("depth"), PEAK, "t", MM);
        PartPages.peak(lab.book.page("speed"), PEAK, "V_work", M_PER_MIN);
        PartPages.peak(lab.book.page("wheelSpeed"), PEAK + ";" + FORCE_HELD, "V_wheel", Scale.of("m/s"));
        Chart profile =
                PartPages.surface(lab.book, FUNCTION, FormulaTable.stepping("ψ", PLAIN, 0, 0.05, 30), "Contact_length");
        PartPages.depth(lab.book, FUNCTION, "Contact_length");
        PartPages.field(
                lab.book,
                FUNCTION,
                "({i}-1)*Contact_length/8",
                "{i}*0.1*Contact_length/SQRT(Peclet)",
                "Contact_length");

        Results results = new Results()
                .row("l", "@l", Scale.of("mm", 3), "HEAT_VALUE('grinding';'l';Own;Case;{method})")
                .named("Contact_length")
                .row("Pe", "@Pe", Scale.of("", 1), "HEAT_VALUE('grinding';'Pe';Own;Case;{method})")
                .named("Peclet")
                .row("q", "@q", MW_PER_M2, "HEAT_VALUE('grinding';'q';Own;Case;{method})")
                .row("P0", "@P0", KELVIN, "HEAT_VALUE('grinding';'P0';Own;Case;{method})")
                .row("Θmax", "@peak", KELVIN, "GRINDING_TEMP('peak';Own;Case;{method})");
        return lab.finish(results, profile, "l", "Pe", "q", "Θmax");
    }
}
