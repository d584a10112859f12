package org.heatsheet.tools.workbooks.flows;

import static org.heatsheet.tools.workbooks.layout.Scale.CELSIUS;
import static org.heatsheet.tools.workbooks.layout.Scale.FINE;
import static org.heatsheet.tools.workbooks.layout.Scale.KW_PER_M2;
import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;
import static org.heatsheet.tools.workbooks.layout.Scale.RATIO;

import java.util.List;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.Charts;
import org.heatsheet.tools.workbooks.layout.ColourMap;
import org.heatsheet.tools.workbooks.layout.ColourMap.Axis;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Note;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Status;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Hue;

/** Plug flow in an elliptic annulus. */
public final class EllipticWorkbook {
    private static final Scale DEGREES = Scale.of("°");
    private static final Scale WATTS = Scale.of("W", 1);
    private static final String DISTANCE = "@axis.z";
    private static final String ANGLE = "@axis.eta";

    private EllipticWorkbook() {}

    public static Workbook describe() {
        Workbook book = new Workbook().sharing("flows");
        CaseBlock channel = new CaseBlock("Case", "elliptic")
                .with("a1", 10)
                .with("b1", 6)
                .with("a2", 14)
                .with("v", 0.01)
                .with("rho", 1000)
                .with("cp", 4180)
                .with("k", 0.6)
                .with("Tin", 80)
                .with("Tw", 20)
                .with("z", 100)
                .with("axial", 1)
                .with("terms_n", 10)
                .with("terms_m", 10)
                .with("method", "refined");
        addWalls(book);
        addProfiles(book);
        Chart bulk = addAlong(book);
        addMaps(book);
        addLiquidMetal(book);
        addMathieu(book);
        book.working("elliptic", "Case", "method=manual");

        Results results = new Results()
                .row("Tb", "@is.Tb", CELSIUS, "MATHIEU_CHANNEL_T('bulk';Case;{method})")
                .row("q", "@is.q", KW_PER_M2, "MATHIEU_CHANNEL_Q('local';Case;'eta';0;{method})")
                .row("q_mean", "@is.meanq", KW_PER_M2, "MATHIEU_CHANNEL_Q('mean';Case;{method})")
                .row("Q", "@is.Q", WATTS, "MATHIEU_CHANNEL_Q('total';Case;{method})");
        String checked = "Case" + ManualTerms.unlessManual("terms_n", 10) + ManualTerms.unlessManual("terms_m", 10);
        book.front(Status.of("elliptic", checked), channel, results, bulk, Note.remark("@methods"));
        return book;
    }

    private static void addWalls(Workbook book) {
        FormulaTable table = FormulaTable.spanning("η", DEGREES, "360", 30)
                .column("x1", RATIO, "read_a1/read_a2*COS(RADIANS({η}))")
                .column("y1", RATIO, "read_b1/read_a2*SIN(RADIANS({η}))")
                .column("x2", RATIO, "COS(RADIANS({η}))")
                .column("y2", RATIO, "HEAT_VALUE('elliptic';'b2';Case)/read_a2*SIN(RADIANS({η}))");
        book.page("walls")
                .plot(
                        table,
                        new Chart(table, "@chart.section", "x / a2", "y / a2")
                                .against("x1")
                                .in(Hue.ORANGE)
                                .lines("y1")
                                .against("x2")
                                .in(Hue.GREY)
                                .lines("y2")
                                .square(1));
    }

    private static void addProfiles(Workbook book) {
        FormulaTable around = FormulaTable.spanning("η", DEGREES, "180", 24)
                .family(
                        "z",
                        "mm",
                        List.of("10", "100", "1000"),
                        KW_PER_M2,
                        "MATHIEU_CHANNEL_Q('local';Case;'z';{head};'eta, deg';{η})");
        book.page("around")
                .plot(
                        around,
                        new Chart(around, "@chart.local", ANGLE, "q")
                                .family("z")
                                .xBetween(0, 180));
        FormulaTable across = FormulaTable.spanning("s", PLAIN, "1", 25)
                .family(
                        "η",
                        "°",
                        List.of("0", "90"),
                        CELSIUS,
                        "MATHIEU_CHANNEL_T('local';Case;'s';{s};'eta, deg';{head})");
        book.page("across")
                .plot(
                        across,
                        new Chart(across, "@chart.fluid", "@axis.s", "T")
                                .family("η")
                                .xBetween(0, 1));
    }

    private static Chart addAlong(Workbook book) {
        FormulaTable table = FormulaTable.counting("z", Scale.of("mm", 1), "10^({i}/4)", 17)
                .both("Tb", CELSIUS, "MATHIEU_CHANNEL_T('bulk';Case;'z';{z};{method})")
                .both("q", KW_PER_M2, "MATHIEU_CHANNEL_Q('mean';Case;'z';{z};{method})")
                .both("Q", WATTS, "MATHIEU_CHANNEL_Q('total';Case;'z';{z};{method})");
        book.page("along")
                .plot(
                        table,
                        new Chart(table, "@chart.mean", DISTANCE, "q")
                                .in(Hue.ORANGE)
                                .both("q")
                                .logX(),
                        new Chart(table, "@chart.heat", DISTANCE, "Q")
                                .in(Hue.GREEN)
                                .both("Q")
                                .logX());
        return new Chart(table, "@chart.bulk", DISTANCE, "Tb").both("Tb").logX();
    }

    private static void addMaps(Workbook book) {
        book.page("field").pane(map("", 19));
        FormulaTable inlet = FormulaTable.spanning("s", PLAIN, "1", 2)
                .typed("η = 0°", Scale.of("°C"), 50, 80, 70)
                .namedColumn("Inlet_tip")
                .typed("η = 45°", Scale.of("°C"), 55, 85, 72)
                .typed("η = 90°", Scale.of("°C"), 60, 90, 78)
                .namedColumn("Inlet_side");
        book.page("uneven").pane(inlet).pane(map(";'Tin';Inlet_tip:Inlet_side", 13));
    }

    private static ColourMap map(String changes, int angles) {
        return new ColourMap(
                        new Axis(ANGLE + ", °", 0, "180*{i}/" + (angles - 1), angles),
                        new Axis("@axis.s", 2, "{i}/20", 21),
                        "T",
                        Scale.of("°C", 1),
                        "MATHIEU_CHANNEL_T('local';Case" + changes + ";'eta, deg';{across};'s';{down})")
                .marking("{down}=0", "@innerWall");
    }

    private static void addLiquidMetal(Workbook book) {
        CaseBlock metal = new CaseBlock("Metal", "elliptic")
                .with("v", 0.002)
                .with("rho", 6090)
                .with("cp", 400)
                .with("k", 30);
        FormulaTable table = FormulaTable.multiplying("z", Scale.of("mm", 2), 0.5, 0.7, 15)
                .family(
                        "axial",
                        "",
                        List.of("1", "0"),
                        CELSIUS,
                        "MATHIEU_CHANNEL_T('bulk';Case;Metal;'z';{z};'axial';{head})");
        Chart chart =
                new Chart(table, "@chart.bulk", DISTANCE, "Tb").lines("axial=1").dotted("axial=0");
        book.page("metal").pane(metal, Charts.of(22, chart.logX())).pane(table);
    }

    private static void addMathieu(Workbook book) {
        FormulaTable roots = FormulaTable.counting("m", PLAIN, "{i}+1", 4)
                .family(
                        "n",
                        "",
                        List.of("0", "1", "2", "3"),
                        FINE,
                        "MATHIEU_CHANNEL_ROOT({head};{m};HEAT_VALUE('elliptic';'xi1';Case)"
                                + ";HEAT_VALUE('elliptic';'xi2';Case))");
        book.page("roots").plot(roots, new Chart(roots, "@chart.roots", "@axis.m", "q(n, m)").family("n"));
        FormulaTable functions = FormulaTable.spanning("η", DEGREES, "90", 30)
                .family(
                        "2n",
                        "",
                        List.of("0", "2", "4"),
                        FINE,
                        "MATHIEU_CE({head};HEAT_VALUE('elliptic';'q01';Case);RADIANS({η}))");
        book.page("mathieu")
                .plot(
                        functions,
                        new Chart(functions, "@chart.mathieu", ANGLE, "ce")
                                .family("2n")
                                .xBetween(0, 90));
    }
}
