package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.KELVIN;
import static org.heatsheet.tools.workbooks.layout.Scale.MM_PER_REV;
import static org.heatsheet.tools.workbooks.layout.Scale.MW_PER_M2;
import static org.heatsheet.tools.workbooks.layout.Scale.M_PER_MIN;

import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.ColourMap;
import org.heatsheet.tools.workbooks.layout.ColourMap.Axis;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;

/** Lab 3. */
public final class ContactTemperatureLab {
    private ContactTemperatureLab() {}

    public static LabBook describe() {
        LabBook lab = Turning.lab(Turning.cut());
        lab.working("cutting", LabBook.CASE, Turning.otherCuts());
        lab.book.endWorkingAt("theta");
        addTable(lab);
        lab.showsField();

        FormulaTable wear = Turning.overWear()
                .withField("Θ1", KELVIN, "CONTACT_TEMP('rake';Scaled;'h';{h};{method})")
                .withField("Θ2", KELVIN, "CONTACT_TEMP('flank';Scaled;'h';{h};{method})")
                .withField("Θ", KELVIN, "CONTACT_TEMP('mean';Scaled;'h';{h};{method})");
        Chart contacts = new Chart(wear, "@wear.chart", "@axis.h", "@axis.rise")
                .in(Turning.RAKE)
                .handedIn("Θ1")
                .in(Turning.FLANK)
                .handedIn("Θ2")
                .in(Turning.BOTH_FACES)
                .handedIn("Θ");
        lab.book.page("wear").plot(wear, contacts);
        lab.book
                .page("map")
                .pane(new ColourMap(
                                new Axis("@axis.s, @<mm/rev>", 3, "read_s*(0.3+0.1*{i})", 15),
                                new Axis("@axis.V, @<m/min>", 0, "read_V*(0.25+{i}/12)", 19),
                                "Θ",
                                Scale.of("K", 0),
                                "CONTACT_TEMP('mean';Scaled;'s';{across};'V';{down})")
                        .marking("AND(ABS({across}/read_s-1)<0.01;ABS({down}/read_V-1)<0.01)", "@map.case")
                        .flagged());
        FormulaTable runs = FormulaTable.numbered(25)
                .column("V", M_PER_MIN, "read_V*(0.5+0.25*INT({i}/5))")
                .namedColumn("Runs_V")
                .column("s", MM_PER_REV, "read_s*(0.5+0.25*MOD({i};5))")
                .namedColumn("Runs_s")
                .column("Θ", KELVIN, "CONTACT_TEMP('mean';Scaled;{V:s})")
                .namedColumn("Runs_theta");
        PowerLawPage.add(lab.book, runs, "Θ", Turning.BOTH_FACES, "V", "s");

        Results results = new Results()
                .withField()
                .row("q1", "@q1", MW_PER_M2, "TOOL_FLUX('rake';Own;Case;{method})")
                .row("q2", "@q2", MW_PER_M2, "TOOL_FLUX('flank';Own;Case;{method})")
                .row("Θ1", "@theta1", KELVIN, "CONTACT_TEMP('rake';Own;Case;{method})")
                .row("Θ2", "@theta2", KELVIN, "CONTACT_TEMP('flank';Own;Case;{method})")
                .row("Θ", "@theta", KELVIN, "CONTACT_TEMP('mean';Own;Case;{method})");
        return lab.finish(results, contacts, "q1", "Θ1", "Θ2", "Θ");
    }

    /** (3.4): the run's own fluxes, with the means of T1 and T2 that the integrals behind M and N give. In mm and MW/m². */
    private static String meanOfField(String run) {
        return "1000*({q1}*<l>*(<M1>*<l>+<N1>*<h>)+{q2}*<h>*(<N2>*<l>+<M2>*<h>))/(<lambda_t>*(<l>+<h>))"
                .replaceAll("<(\\w+)>", "HEAT_VALUE('cutting';'$1';" + run + ";'method';'refined')");
    }

    private static void addTable(LabBook lab) {
        String run = ScaledCase.run("{work:V}", "work", "tool");
        FormulaTable table = Turning.withChip(
                        FormulaTable.numbered(0).inputs(lab.inputs, "work", "tool", "t", "s", "V"), run)
                .column("q1", MW_PER_M2, "TOOL_FLUX('rake';" + run + ")")
                .meaning("@caption.q1")
                .column("q2", MW_PER_M2, "TOOL_FLUX('flank';" + run + ")")
                .meaning("@caption.q2")
                .column("Θ", KELVIN, "CONTACT_TEMP('mean';" + run + ")")
                .meaning("@theta")
                .column("Θ(V, s)", KELVIN, meanOfField(run))
                .meaning("@caption.byField")
                .run()
                .run(Turning.another("work", "steel 20", "steel 45"))
                .run(Turning.another("work", "SCh20", "40Kh"))
                .run(Turning.another("tool", "VK8", "T15K6"))
                .runs("t", 0.6, 0.8)
                .runs("s", 0.7, 1.3)
                .runs("V", 0.7, 1.3);
        lab.table("3.1", table, run);
    }
}
