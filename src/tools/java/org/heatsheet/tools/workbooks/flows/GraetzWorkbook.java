package org.heatsheet.tools.workbooks.flows;

import static org.heatsheet.tools.workbooks.layout.Scale.CELSIUS;
import static org.heatsheet.tools.workbooks.layout.Scale.FINE;
import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;
import static org.heatsheet.tools.workbooks.layout.Scale.RATIO;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heatsheet.tools.workbooks.layout.Block;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Ledger;
import org.heatsheet.tools.workbooks.layout.Note;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Status;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Hue;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/** The Graetz problem. */
public final class GraetzWorkbook {
    private static final String RADIUS = "@axis.R";
    /** In mm²/s, unless it is typed with a unit of its own. */
    private static final String DIFFUSIVITY =
            "1E6*HEAT_VALUE('elliptic';'alpha';IF(ISNUMBER(FIND('/';case_a));'alpha';'alpha, mm²/s');case_a)";

    /** Task shows the names of the model tube, while its cells keep those that formulas were written against. */
    private static final Map<String, String> SHOWN_AS = Map.of("d", "D", "t0", "Tin", "tw", "Tw");
    /** The empty rows between two blocks of a pane. */
    private static final int GAP = 1;

    private static final List<String> APPROXIMATIONS = List.of("cosine", "parabolic");

    private GraetzWorkbook() {}

    public static Workbook describe() {
        Workbook book = new Workbook().sharing("flows");
        CaseBlock tube = new CaseBlock("Case", "graetz")
                .own("d", 10, "mm", "@is.d")
                .readBy(asTubeInput("D", "case_d"))
                .own("w", 0.05, "m/s", "@is.w")
                .readBy(asTubeInput("w", "case_w"))
                .own("a", 0.15, "mm²/s", "@is.a")
                .readBy(DIFFUSIVITY)
                .own("nu", 1, "mm²/s", "@is.nu")
                .readBy("1E6*HEAT_VALUE('tube';'nu';row_nu)")
                .own("t0", 80, "°C", "@is.t0")
                .readBy(asTubeInput("Tin", "case_t0"))
                .own("tw", 20, "°C", "@is.tw")
                .readBy(asTubeInput("Tw", "case_tw"))
                .own("x", 500, "mm", "@is.x")
                .readBy(asTubeInput("x", "case_x"))
                .ownChoice("method", "@meaning.method", "exact", "cosine", "parabolic");

        TubePages.addTo(book);
        FormulaTable profiles = overRadius(25)
                .family("X", "", List.of("0.001", "0.01", "0.05", "0.2"), FINE, "GRAETZ_THETA({head};{R};case_method)")
                .column("@col.case", FINE, "GRAETZ_THETA(Distance;{R};case_method)");
        Chart chart = new Chart(profiles, "@profiles.title", RADIUS, "Θ")
                .family("X")
                .nextColour()
                .dashed("@col.case")
                .xBetween(0, 1);
        book.page("profiles").plot(profiles, chart);
        addMethods(book);
        addAlong(book);
        addSeries(book);

        Results results = new Results()
                .row("Pe", "@is.Pe", Scale.of("", 1), "1000*read_w*read_d/read_a")
                .named("Peclet")
                .row("X", "@is.X", Scale.of("", 5), "2*read_x/(Peclet*read_d)")
                .named("Distance")
                .row("Θb", "@is.bulk", FINE, "GRAETZ_BULK(Distance)")
                .named("Bulk")
                .row("Tb", "@is.Tb", CELSIUS, "read_tw+(read_t0-read_tw)*Bulk")
                .row("Nu", "@is.Nu", RATIO, "GRAETZ_NU(Distance)")
                .named("Nusselt")
                .row("@col.meanNu", "@is.meanNu", RATIO, "GRAETZ_NU(Distance;'mean')")
                .row("Re", "@is.Re", Scale.of("", 0), "1000*read_w*read_d/read_nu")
                .named("Reynolds");

        book.front(status(book), tube, results, chart, labels(tube), Note.remark("@methods"), Note.remark("@realTube"));
        return book;
    }

    /** The Graetz functions take no case block, so HEAT_LEVEL does not know them. */
    private static Status status(Workbook book) {
        book.setUp(new Ledger("@setup.checks")
                .define("Method_check", "GRAETZ_THETA(1;0;case_method)")
                .define(
                        "Warnings",
                        "TEXTJOIN('  |  ';1;"
                                + warning("d", "OR(read_d<0.5;read_d>300)") + ";"
                                + warning("a", "OR(read_a<0.01;read_a>300)") + ";"
                                + warning("x", "read_x<read_d/2") + ";"
                                + warning("w", "Peclet<100") + ";"
                                + "IF(Reynolds>2300;" + address("w") + "&'@warning.Re';''))"));
        return Status.custom(
                        "IF(ISERROR(Nusselt);3;IF(Warnings='';0;2))",
                        "IF(ISERROR(Nusselt);HEAT_WHY(Nusselt);IF(Warnings='';'OK';Warnings))")
                .refusing("IF(ISERROR(Method_check);" + address("method") + "&HEAT_WHY(Method_check);'')")
                .refusing(SHOWN_AS.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(name -> "IF(case_%s='';%s&'%s @isEmpty';'')"
                                .formatted(name.getKey(), address(name.getKey()), name.getValue()))
                        .collect(Collectors.joining(";", "TEXTJOIN('  ';1;", ")")));
    }

    /** Writes the shown names over those of the block above it, and takes no room itself. */
    private static Block labels(CaseBlock block) {
        return new Block() {
            @Override
            public List<Double> widths() {
                return block.widths();
            }

            @Override
            public int draw(Sheet sheet, Area top) {
                int row = -block.all().size() - GAP;
                for (CaseBlock.Input input : block.all()) {
                    String name = SHOWN_AS.getOrDefault(input.name(), input.name());
                    sheet.put(top.cell(row++, 0), new StyledCell(name, Style.LABEL));
                }
                return 0;
            }
        };
    }

    private static String warning(String input, String condition) {
        return "IF(%s;%s&'@warning.%s';'')".formatted(condition, address(input), input);
    }

    private static String address(String input) {
        return "ADDRESS(ROW(case_%s);COLUMN(case_%1$s);4)&': '".formatted(input);
    }

    /** The number in a cell, as the model tube would read it for that input. */
    static String asTubeInput(String name, String cell) {
        return "HEAT_VALUE('tube';'%s';'%1$s';%s)".formatted(name, cell);
    }

    private static FormulaTable overRadius(int steps) {
        return FormulaTable.spanning("R", PLAIN, "1", steps);
    }

    private static void addMethods(Workbook book) {
        FormulaTable table = overRadius(20).column("exact", FINE, "GRAETZ_THETA(Distance;{R})");
        APPROXIMATIONS.forEach(name -> table.column(name, FINE, "GRAETZ_THETA(Distance;{R};'" + name + "')"));
        APPROXIMATIONS.forEach(name -> table.column("Δ " + name, FINE, "{" + name + "}-{exact}"));
        book.page("approximations")
                .plot(
                        table,
                        new Chart(table, "@chart.temperature", RADIUS, "Θ")
                                .lines("exact", "cosine", "parabolic")
                                .xBetween(0, 1),
                        new Chart(table, "@chart.error", RADIUS, "Δ")
                                .in(Hue.ORANGE)
                                .lines("Δ cosine", "Δ parabolic")
                                .xBetween(0, 1));
        FormulaTable residuals = overRadius(25);
        APPROXIMATIONS.forEach(name -> residuals.column(name, RATIO, "GRAETZ_RESIDUAL(Distance;{R};'" + name + "')"));
        book.page("residuals")
                .plot(
                        residuals,
                        new Chart(residuals, "@residuals.name", RADIUS, "@axis.residual")
                                .in(Hue.ORANGE)
                                .lines("cosine", "parabolic")
                                .xBetween(0, 1));
    }

    private static void addAlong(Workbook book) {
        FormulaTable table = FormulaTable.counting("X", Scale.scientific("", 2), "10^({i}/3-7)", 22)
                .column("Θb", Scale.of("", 5), "GRAETZ_BULK({X})")
                .column("Tb", CELSIUS, "read_tw+(read_t0-read_tw)*{Θb}")
                .column("Nu", RATIO, "GRAETZ_NU({X})")
                .column("@col.meanNu", RATIO, "GRAETZ_NU({X};'mean')")
                .column("Nu, X → 0", RATIO, "1.3565975*{X}^(-1/3)")
                .column("Nu, X → ∞", RATIO, "GRAETZ_EIGEN(0)^2/2")
                .named("Sweep_Along");
        book.page("againstX")
                .plot(
                        table,
                        new Chart(table, "@chart.bulk", "@axis.X", "Θb")
                                .lines("Θb")
                                .logX()
                                .yBetween(0, 1),
                        new Chart(table, "@chart.nusselt", "@axis.X", "Nu")
                                .in(Hue.PINK)
                                .lines("Nu", "@col.meanNu")
                                .nextColour()
                                .dashed("Nu, X → 0")
                                .dotted("Nu, X → ∞")
                                .logX()
                                .logY());
    }

    private static void addSeries(Workbook book) {
        FormulaTable sums =
                overRadius(32).family("terms", "", List.of("1", "4", "10"), FINE, "GRAETZ_THETA(0;{R};'exact';{head})");
        FormulaTable modes = FormulaTable.counting("n", PLAIN, "{i}", 10)
                .column("εn", Scale.of("", 6), "GRAETZ_EIGEN({n})")
                .column("An", Scale.of("", 6), "GRAETZ_EIGEN({n};'coefficient')");
        book.page("sums")
                .standingAlone()
                .plot(
                        sums,
                        new Chart(sums, "@chart.sums", RADIUS, "Θ")
                                .family("terms")
                                .xBetween(0, 1));
        book.page("modes").standingAlone().plot(modes, new Chart(modes, "@chart.modes", "@axis.n", "An").points("An"));
    }
}
