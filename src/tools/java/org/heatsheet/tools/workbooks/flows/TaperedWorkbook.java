package org.heatsheet.tools.workbooks.flows;

import static org.heatsheet.tools.workbooks.layout.Scale.CELSIUS;
import static org.heatsheet.tools.workbooks.layout.Scale.KW_PER_M2;
import static org.heatsheet.tools.workbooks.layout.Scale.MM;
import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;
import static org.heatsheet.tools.workbooks.layout.Scale.RATIO;

import java.util.List;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.Charts;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Ledger;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Status;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Hue;

/** The channel whose cross-section varies. */
public final class TaperedWorkbook {
    private static final String DISTANCE = "@axis.x";
    private static final Hue BULK = Hue.BLUE;
    private static final Hue WALL = Hue.ORANGE;
    private static final Hue CENTRE = Hue.GREEN;
    /** A symbol, and its call as far as the case. */
    private static final List<List<String>> TEMPERATURES = List.of(
            List.of("Tc", "TAPERED_CHANNEL_T('local';Case;'z';0"),
            List.of("Tb", "TAPERED_CHANNEL_T('bulk';Case"),
            List.of("Tw", "TAPERED_CHANNEL_T('wall';Case"));

    private TaperedWorkbook() {}

    public static Workbook describe() {
        Workbook book = new Workbook().sharing("flows");
        CaseBlock channel = new CaseBlock("Case", "tapered")
                .with("shape", "plane")
                .with("profile", "plug")
                .with("b", 5)
                .with("bL", 2.5)
                .with("L", 500)
                .with("w0", 0.01)
                .with("rho", 1000)
                .with("cp", 4180)
                .with("k", 0.6)
                .with("h", 300)
                .with("Tf", 20)
                .with("Tin", 80)
                .with("a", "")
                .with("x", 400)
                .with("terms", 1)
                .with("method", "refined");
        // A straight channel has no L.
        book.setUp(new Ledger("@setup.reach").define("Reach", "IF(read_L='';read_x;read_L)"));
        addOutline(book);
        Chart along = addAlong(book);
        addErrors(book);
        FormulaTable across = FormulaTable.spanning("z", PLAIN, "1", 20)
                .family(
                        "x",
                        "mm",
                        List.of("=Reach/20", "=Reach/5", "=Reach"),
                        CELSIUS,
                        "TAPERED_CHANNEL_T('local';Case;'x';{head};'z';{z})");
        book.page("across")
                .plot(
                        across,
                        new Chart(across, "@chart.fluid", "@axis.z", "T")
                                .family("x")
                                .xBetween(0, 1));
        addFlux(book);
        addBalance(book);
        addAnnulus(book);
        book.working("tapered", "Case", "method=manual");

        Scale fine = Scale.of("°C", 3);
        Results results = new Results()
                .row("Tc", "@is.Tc", fine, "TAPERED_CHANNEL_T('local';Case;'z';0;{method})")
                .row("Tb", "@is.Tb", fine, "TAPERED_CHANNEL_T('bulk';Case;{method})")
                .row("Tw", "@is.Tw", fine, "TAPERED_CHANNEL_T('wall';Case;{method})")
                .row("q", "@is.q", KW_PER_M2, "TAPERED_CHANNEL_Q('flux';Case;{method})")
                .row("Nu", "@is.Nu", RATIO, "TAPERED_CHANNEL_Q('nusselt';Case;{method})");
        book.front(Status.of("tapered", "Case" + ManualTerms.unlessManual("terms", 1)), channel, results, along);
        return book;
    }

    /** The same sections on every sheet, so that each is solved once. */
    private static FormulaTable sections() {
        return FormulaTable.spanning("x", MM, "Reach", 20);
    }

    private static void addThree(FormulaTable table, String label, Scale scale, String call) {
        table.column(label + " refined", scale, call + ";'x';{x};'method';'refined')")
                .width(2.0);
        for (int terms = 1; terms <= 2; terms++) {
            table.column(label + " @terms." + terms, scale, call + ";'x';{x};'method';'manual';'terms';" + terms + ")")
                    .width(1.6);
        }
    }

    private static Chart compared(FormulaTable table, String title, String label, Hue hue) {
        return new Chart(table, title, DISTANCE, label)
                .in(hue)
                .lines(label + " refined")
                .dashed(label + " @terms.1")
                .dotted(label + " @terms.2");
    }

    private static void addOutline(Workbook book) {
        FormulaTable table = sections()
                .column("b", Scale.of("mm", 3), "HEAT_VALUE('tapered';'bx';Case;'x';{x})")
                .column(
                        "@col.opposite",
                        Scale.of("mm", 3),
                        "IF(OR(read_shape='plane';read_shape='pipe');-{b};N(read_a))")
                .column("p − p0", Scale.of("Pa", 4), "TAPERED_CHANNEL_Q('pressure';Case;'x';{x};'profile';'plug')");
        book.page("outline")
                .plot(
                        table,
                        new Chart(table, "@chart.outline", DISTANCE, "y")
                                .in(Hue.GREY)
                                .lines("b")
                                .dashed("@col.opposite"),
                        new Chart(table, "@chart.pressure", DISTANCE, "p − p0")
                                .in(Hue.SKY)
                                .lines("p − p0"));
    }

    private static Chart addAlong(Workbook book) {
        FormulaTable table = sections().width(1.4);
        TEMPERATURES.forEach(temperature -> addThree(table, temperature.get(0), CELSIUS, temperature.get(1)));
        Chart chart = threeTemperatures(table, "@chart.fluid", "T", " refined");
        book.page("along").plot(table, chart);
        return chart;
    }

    /** On an axis that holds the temperatures themselves, the three solutions would be one line. */
    private static void addErrors(Workbook book) {
        FormulaTable table = sections().width(1.4);
        for (int terms = 1; terms <= 2; terms++) {
            for (List<String> temperature : TEMPERATURES) {
                String call = temperature.get(1) + ";'x';{x};'method';";
                table.column(
                                temperature.get(0) + " @terms." + terms,
                                Scale.of("K", 2),
                                call + "'manual';'terms';" + terms + ")-" + call + "'refined')")
                        .width(1.8);
            }
        }
        book.page("errors")
                .plot(
                        table,
                        threeTemperatures(table, "@chart.error.1", "ΔT", " @terms.1"),
                        threeTemperatures(table, "@chart.error.2", "ΔT", " @terms.2"));
    }

    private static Chart threeTemperatures(FormulaTable table, String title, String axis, String ending) {
        return new Chart(table, title, DISTANCE, axis)
                .in(CENTRE)
                .lines("Tc" + ending)
                .in(BULK)
                .lines("Tb" + ending)
                .in(WALL)
                .lines("Tw" + ending);
    }

    private static void addFlux(Workbook book) {
        // At x = 0 the Nusselt number is infinite.
        FormulaTable table = FormulaTable.of(20).column("x", MM, "Reach*(({i}+1)/20)");
        addThree(table, "q", KW_PER_M2, "TAPERED_CHANNEL_Q('flux';Case");
        addThree(table, "Nu", RATIO, "TAPERED_CHANNEL_Q('nusselt';Case");
        book.page("flux")
                .plot(
                        table,
                        compared(table, "@chart.flux", "q", Hue.AMBER),
                        compared(table, "@chart.nusselt", "Nu", Hue.PINK));
    }

    private static void addBalance(Workbook book) {
        Scale heat = Scale.of("W; W/m", 1);
        FormulaTable table = sections()
                .column("@col.heat", heat, "TAPERED_CHANNEL_Q('heat';Case;'x';{x})")
                .width(2.8)
                .column(
                        "@col.lost",
                        heat,
                        "HEAT_VALUE('tapered';'c';Case)*HEAT_VALUE('tapered';'G';Case)"
                                + "*(read_Tin-TAPERED_CHANNEL_T('bulk';Case;'x';{x}))")
                .width(2.8);
        book.page("balance")
                .plot(
                        table,
                        new Chart(table, "@balance.title", DISTANCE, "Q")
                                .in(WALL)
                                .lines("@col.heat")
                                .in(BULK)
                                .points("@col.lost"));
    }

    private static void addAnnulus(Workbook book) {
        CaseBlock tube = new CaseBlock("Annulus", "tapered")
                .with("a", "4", "@is.a")
                .with("h1", "2000", "@is.h1")
                .with("Tf1", "95", "@is.Tf1")
                .with("Tin", "20", "@meaning.Tin");
        FormulaTable wall = FormulaTable.listing("x", MM, 0, 200, 350, 500)
                .typed("b", MM, 10, 9, 7, 6.5)
                .named("Wall_b");
        FormulaTable film = FormulaTable.listing("x", MM, 0, 200, 500)
                .typed("h", Scale.of("W/(m²·K)"), 50, 50, 300)
                .named("Wall_h");
        String inputs = "Annulus;'shape';'annulus';'b';Wall_b;'h';Wall_h;'profile';read_profile;'w0';read_w0;'rho'"
                + ";read_rho;'cp';read_cp;'k';read_k;'Tf';read_Tf;'method';read_method;'terms';read_terms;'x';{x}";
        FormulaTable table = FormulaTable.spanning("x", MM, "MAX(INDEX(Wall_b;0;1))", 20)
                .column("@col.tube", CELSIUS, "TAPERED_CHANNEL_T('wall';" + inputs + ";'side';'inner')")
                .column("Tb", CELSIUS, "TAPERED_CHANNEL_T('bulk';" + inputs + ")")
                .column("Tw", CELSIUS, "TAPERED_CHANNEL_T('wall';" + inputs + ")")
                .column("@col.gained", Scale.of("W", 1), "-TAPERED_CHANNEL_Q('heat';" + inputs + ";'side';'inner')");
        Chart chart = new Chart(table, "@chart.fluid", DISTANCE, "T")
                .in(Hue.PINK)
                .lines("@col.tube")
                .in(BULK)
                .lines("Tb")
                .in(WALL)
                .lines("Tw");
        book.page("annulus").pane(tube, wall, film, Charts.of(14, chart)).pane(table);
    }
}
