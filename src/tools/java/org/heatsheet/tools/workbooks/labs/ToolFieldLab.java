package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.KELVIN;
import static org.heatsheet.tools.workbooks.layout.Scale.MW_PER_M2;
import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;
import static org.heatsheet.tools.workbooks.layout.Scale.RATIO;

import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.ColourMap;
import org.heatsheet.tools.workbooks.layout.ColourMap.Axis;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Note;
import org.heatsheet.tools.workbooks.layout.Page;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Workbook;

/** Lab 2. */
public final class ToolFieldLab {
    private static final Scale LENGTH = Scale.of("mm", 3);

    private ToolFieldLab() {}

    public static LabBook describe() {
        LabBook lab = Turning.lab(Turning.cut());
        lab.working("cutting", LabBook.CASE, Turning.otherCuts());
        lab.book.departs("P2");
        addTable(lab);
        // The empty pane takes the spare width, which would stretch the picture.
        lab.book
                .page("section")
                .across(Note.remark("@section.limits"))
                .pane(new SectionPicture(
                        "CUT_TEMP('point';Own;Case;By_field;'along';{across};'above';{up})",
                        "MAX(Contact_length;read_h)",
                        "read_gamma"))
                .pane(Note.remark(""));
        lab.showsField();
        Chart rake = profile(lab.book, "rake", "ψ", "psi", 0.1);
        profile(lab.book, "flank", "η", "eta", 0.04);
        lab.book.page("rakeMap").pane(face("x", "Contact_length/8", "Contact_length"));
        lab.book.page("flankMap").pane(face("y", "read_h/4", "read_h"));

        addShapes(lab.book);

        Results results = new Results()
                .withField()
                .row("l", "@l", LENGTH, "HEAT_VALUE('cutting';'l';Own;Case;{method})")
                .manualOnly()
                .named("Contact_length")
                .row("b", "@b", LENGTH, "HEAT_VALUE('cutting';'b';Own;Case;{method})")
                .manualOnly()
                .named("Contact_width")
                .row("P1", "@P1", KELVIN, "HEAT_VALUE('cutting';'P1';Own;Case;{method})")
                .manualOnly()
                .row("P2", "@P2", KELVIN, "HEAT_VALUE('cutting';'P2';Own;Case;{method})")
                .manualOnly()
                .row("Θmax", "@peak", KELVIN, "TOOL_TEMP('rake_peak';Own;Case;{method})")
                .manualOnly()
                .row("Θedge", "@edge", KELVIN, "TOOL_TEMP('rake_edge';Own;Case;{method})")
                .manualOnly()
                .row("max Θ", "@hottest", KELVIN, "TOOL_TEMP('max';Own;Case;{method})");
        return lab.finish(results, rake, "P1", "P2", "Θmax", "Θedge");
    }

    private static void addTable(LabBook lab) {
        String run = ScaledCase.run("{tool:V}", "tool");
        FormulaTable table = Turning.withChip(FormulaTable.numbered(0).inputs(lab.inputs, "tool", "t", "s", "V"), run)
                .column("lambda_t", Scale.of("W/(m·K)", 1), "HEAT_VALUE('cutting';'lambda_t';" + run + ")")
                .meaning("@caption.lambda_t")
                .width(2.7)
                .column("q1", MW_PER_M2, "TOOL_FLUX('rake';" + run + ")")
                .meaning("@caption.q1")
                .column("P1", KELVIN, "HEAT_VALUE('cutting';'P1';" + run + ")")
                .meaning("@P1")
                .column("Θmax", KELVIN, "TOOL_TEMP('rake_peak';" + run + ")")
                .meaning("@peak")
                .column("Θedge", KELVIN, "TOOL_TEMP('rake_edge';" + run + ")")
                .meaning("@edge")
                .run()
                .run(Turning.another("tool", "T14K8", "T5K10"))
                .run(Turning.another("tool", "VK8", "T15K6"))
                .runs("t", 0.6, 0.8)
                .runs("s", 0.7, 1.3)
                .runs("V", 0.7, 1.3);
        lab.table("2.1", table, run);
    }

    private static Chart profile(Workbook book, String face, String symbol, String input, double step) {
        String point = "Own;Case;'" + input + "';{" + symbol + "}";
        FormulaTable table = FormulaTable.stepping(symbol, PLAIN, 0, step, 24)
                .column("T1", RATIO, "HEAT_VALUE('cutting';'T1';" + point + ")")
                .column("T2", RATIO, "HEAT_VALUE('cutting';'T2';" + point + ")")
                .withField("Θ", KELVIN, "TOOL_TEMP('point';" + point + ";{method})");
        String distance = "@fromEdge " + symbol;
        Chart shapes = new Chart(table, "@chart.shapes", distance, "T")
                .in(Turning.RAKE)
                .lines("T1")
                .in(Turning.FLANK)
                .lines("T2");
        Chart rise = new Chart(table, "@" + face + ".chart", distance, "@axis.rise")
                .in(Turning.BOTH_FACES)
                .handedIn("Θ");
        book.page(face).plot(table, shapes, rise);
        return rise;
    }

    /** The lab manual's Fig. 2.1: each source's field over each face. */
    private static void addShapes(Workbook book) {
        Page page = book.page("shapes").unprinted();
        for (int source = 1; source <= 2; source++) {
            page.pane(shape(source, "rake", "ψ", 0.2, "{down};0"), shape(source, "flank", "η", 0.1, "0;{down}"));
        }
    }

    private static ColourMap shape(int source, String face, String symbol, double step, String point) {
        return new ColourMap(
                        new Axis("@shapes." + face + ", ζ", 2, "{i}*Contact_width/Contact_length/10", 9),
                        new Axis(symbol, 1, "{i}*" + step, 9),
                        "T" + source,
                        Scale.of("", 2),
                        "TOOL_SHAPE(%d;%s;{across};Contact_width/Contact_length/2;read_h/Contact_length)"
                                .formatted(source, point))
                .named("_" + face + source);
    }

    private static ColourMap face(String input, String step, String contact) {
        return new ColourMap(
                        new Axis("@alongEdge z, @<mm>", 2, "({i}-10)*Contact_width/12", 21),
                        new Axis("@fromEdge " + input + ", @<mm>", 2, "{i}*" + step, 16),
                        "Θ",
                        Scale.of("K", 0),
                        "TOOL_TEMP('point';Own;Case;'z';{across};'" + input + "';{down})")
                .marking("AND(ABS({across})<0.501*Contact_width;{down}<1.001*" + contact + ")", "@contact." + input);
    }
}
