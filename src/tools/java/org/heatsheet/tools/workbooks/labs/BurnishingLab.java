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

/** Lab 9. */
public final class BurnishingLab {
    private static final String FUNCTION = "BURNISH_TEMP";
    private static final String PEAK = FUNCTION + "('peak';Own;Case";
    private static final Scale NEWTONS = Scale.of("N");

    private BurnishingLab() {}

    public static LabBook describe() {
        CaseBlock roller = new CaseBlock("Case", "burnishing")
                .with("work", "@[steel 45]")
                .with("tool", "@[R18]")
                .with("r", 5)
                .with("D", 150)
                .with("P", 1000)
                .with("V", 60)
                .with("angle", 6.5)
                .with("mu", 0.1)
                .with("f", 0.1)
                .with("method", "manual");
        LabBook lab = new LabBook(roller, "burnishing").materials("lambda_w", "omega_w", "sigma_b", "lambda_t");
        lab.working("burnishing", LabBook.CASE);
        lab.book.departs("ball", "M", "N", "closedForms", "sinks", "P0", "body");
        addTable(lab);
        Chart profile =
                PartPages.surface(lab.book, FUNCTION, FormulaTable.stepping("ψ", PLAIN, 0, 0.1, 27), "Front_length");
        lab.book.setUp(new Ledger("@field.contact")
                .define("Contact_length", "Front_length+HEAT_VALUE('burnishing';'l2';Own;Case)"));
        PartPages.depth(lab.book, FUNCTION, "Front_length");
        PartPages.field(
                lab.book, FUNCTION, "{i}*Front_length/8", "{i}*0.07*Front_length/SQRT(Peclet)", "Contact_length");
        PartPages.peak(lab.book.page("radius"), PEAK, "r", MM);
        PartPages.peak(lab.book.page("force"), PEAK, "P", NEWTONS);
        PartPages.peak(lab.book.page("speed"), PEAK, "V", M_PER_MIN);
        FormulaTable runs = FormulaTable.numbered(27)
                .column("r", MM, "read_r*(0.75+0.25*MOD({i};3))")
                .namedColumn("Runs_r")
                .column("P", NEWTONS, "read_P*(0.75+0.25*MOD(INT({i}/3);3))")
                .namedColumn("Runs_P")
                .column("V", M_PER_MIN, "read_V*(0.5+0.5*INT({i}/9))")
                .namedColumn("Runs_V")
                .column("Θmax", KELVIN, PEAK + ";{r:V})")
                .namedColumn("Runs_theta");
        PowerLawPage.add(lab.book, runs, "Θmax", PartPages.PART, "r", "P", "V");

        Results results = new Results()
                .row("l1", "@l1", Scale.of("mm", 3), "HEAT_VALUE('burnishing';'l1';Own;Case;{method})")
                .named("Front_length")
                .row("Pe", "@Pe", Scale.of("", 1), "HEAT_VALUE('burnishing';'Pe';Own;Case;{method})")
                .named("Peclet")
                .row("q01", "@q01", MW_PER_M2, "BURNISH_FLUX('front_source';Own;Case;{method})")
                .row("q02", "@q02", MW_PER_M2, "BURNISH_FLUX('rear_source';Own;Case;{method})")
                .row("Θmax", "@peak", KELVIN, PEAK + ";{method})");
        return lab.finish(results, profile, "Pe", "q01", "q02", "Θmax");
    }

    private static void addTable(LabBook lab) {
        String run = "Own;Case;{r:V}";
        FormulaTable table = FormulaTable.numbered(0)
                .inputs(lab.inputs, "r", "P", "V")
                .column("q01", MW_PER_M2, "BURNISH_FLUX('front_source';" + run + ")")
                .meaning("@q01")
                .column("q02", MW_PER_M2, "BURNISH_FLUX('rear_source';" + run + ")")
                .meaning("@q02")
                .column("q1", MW_PER_M2, "BURNISH_FLUX('front';" + run + ")")
                .meaning("@q1")
                .column("q2", MW_PER_M2, "BURNISH_FLUX('rear';" + run + ")")
                .meaning("@q2")
                .run()
                .runs("r", 0.6, 1.6)
                .runs("P", 0.5, 1.5)
                .runs("V", 0.5, 1.5);
        lab.table("9.1", table, run);
    }
}
