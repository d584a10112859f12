package org.heatsheet.tools.workbooks.flows;

import static org.heatsheet.tools.workbooks.layout.Scale.FINE;
import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heatsheet.tools.workbooks.layout.Block;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.Charts;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Note;
import org.heatsheet.tools.workbooks.layout.Page;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Status;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Hue;
import org.heatsheet.tools.workbooks.odf.Sheet;

/** Free convection on a cone. */
public final class ConeWorkbook {
    private static final double[] PRANDTL = {0.03, 0.1, 0.7, 1};
    private static final double[] EXPONENTS = {0, 0.2, 1, 2, 4, 8};
    /** The place of Pr = 0.7, which alone is worked by the paper's scheme too. */
    private static final int AIR = 2;

    private static final int REFINED_COLUMN = 3;
    private static final int MANUAL_COLUMN = 6;
    private static final Scale AS_PRINTED = Scale.of("", 5);

    // The source paper's tables, a line for each Prandtl number: the similarity values that it quotes, then its own.
    private static final String QUOTED_FRICTION = """
 1.2444 1.1999 1.0693 0.9668 0.8473 0.7269
 1.0960 1.0603 0.9545 0.8693 0.7668 0.6612
 0.8195 0.7959 0.7248 0.6661 0.5937 0.5164
 0.7694 0.7475 0.6815 0.6270 0.5596 0.4872""";
    private static final String OWN_FRICTION = """
 1.24146 1.19545 1.06404 0.96445 0.85181 0.74246
 1.10189 1.06527 0.95823 0.87365 0.77486 0.67704
 0.82566 0.80132 0.72935 0.67050 0.60024 0.52814
 0.77524 0.75265 0.68587 0.63114 0.56564 0.49818""";
    private static final String QUOTED_NUSSELT = """
 0.1244 0.1338 0.1631 0.1886 0.2229 0.2655
 0.2113 0.2263 0.2739 0.3136 0.3684 0.4367
 0.4511 0.4794 0.5670 0.6436 0.7484 0.8810
 0.5104 0.5148 0.6389 0.7240 0.8406 0.9889""";
    private static final String OWN_NUSSELT = """
 0.12741 0.13676 0.16342 0.18830 0.21847 0.25270
 0.20949 0.22509 0.27206 0.31111 0.36101 0.41755
 0.44771 0.47697 0.56462 0.63863 0.73551 0.84760
 0.50670 0.53900 0.63604 0.71828 0.82630 0.95183""";

    private ConeWorkbook() {}

    public static Workbook describe() {
        Workbook book = new Workbook().sharing("flows");
        CaseBlock cone = new CaseBlock("Case", "cone")
                .with("Pr", 0.71)
                .with("n", 0.5)
                .with("M", 0.5)
                .with("Nr", 1)
                .with("X", 1)
                .with("method", "refined");
        Chart velocity = profile(book.page("velocity"), "U");
        profile(book.page("temperature"), "T");

        FormulaTable along = FormulaTable.of(20)
                .column("X", Scale.of("", 2), "({i}+1)/20")
                .width(3.3)
                .both("F", FINE, "CONE_FRICTION('local';Case;'X';{X};{method})")
                .both("Nu", FINE, "CONE_NUSSELT('local';Case;'X';{X};{method})");
        book.page("along")
                .plot(
                        along,
                        new Chart(along, "@chart.local", "@axis.X", "F, Nu")
                                .both("F", "Nu")
                                .xBetween(0, 1));
        addHistory(book);
        addPaper(book);
        ConeFigures.addTo(book);

        Results results = new Results()
                .row("F", "@is.F", FINE, "CONE_FRICTION('local';Case;{method})")
                .row("Nu", "@is.Nu", FINE, "CONE_NUSSELT('local';Case;{method})")
                .row("F_mean", "@is.meanF", FINE, "CONE_FRICTION('mean';Case;{method})")
                .row("Nu_mean", "@is.meanNu", FINE, "CONE_NUSSELT('mean';Case;{method})");
        book.front(
                Status.of("cone", "Case"),
                cone,
                results,
                velocity,
                Note.remark("@methods"),
                Note.remark("@departures"));
        return book;
    }

    private static Chart profile(Page page, String symbol) {
        String call = "CONE_FLOW('" + symbol + "';Case;'Y';{Y}";
        // The steps are finest near the wall, where U has its peak.
        FormulaTable table = FormulaTable.counting("Y", PLAIN, "{i}*({i}+10)/200", 31)
                .family("t", "", List.of("0.2", "0.5", "1.2"), FINE, call + ";'t';{head})")
                .column("t → ∞", FINE, call + ")");
        Chart chart = new Chart(table, "@chart." + symbol, "@axis.Y", symbol)
                .in(Hue.GREEN)
                .family("t")
                .lines("t → ∞");
        page.plot(table, chart);
        return chart;
    }

    private static void addHistory(Workbook book) {
        FormulaTable table = FormulaTable.stepping("t", PLAIN, 0.4, 0.6, 24)
                .both("F", FINE, "CONE_FRICTION('mean';Case;'t';{t};{method})")
                .both("Nu", FINE, "CONE_NUSSELT('mean';Case;'t';{t};{method})");
        Scale time = Scale.of("", 2);
        Results settling = new Results()
                .row("t(F)", "@is.tF", time, "CONE_SETTLING('friction';Case;{method})")
                .row("t(Nu)", "@is.tNu", time, "CONE_SETTLING('nusselt';Case;{method})")
                .row("t(U, T)", "@is.tField", time, "CONE_SETTLING('field';Case;{method})");
        book.page("time")
                .pane(table)
                .pane(settling, Charts.of(22, new Chart(table, "@chart.mean", "@axis.t", "F, Nu").both("F", "Nu")));
    }

    private static void addPaper(Workbook book) {
        FormulaTable friction = comparison(QUOTED_FRICTION, OWN_FRICTION).named("Paper_friction");
        book.page("table1").standingAlone().pane(computed(friction, "CONE_FRICTION"));
        FormulaTable nusselt = comparison(QUOTED_NUSSELT, OWN_NUSSELT)
                .named("Paper_nusselt")
                .remarks("@col.remark", Map.of(8, "@misprint.first", 19, "@misprint.second"));
        book.page("table2").standingAlone().pane(computed(nusselt, "CONE_NUSSELT"));
    }

    /** Each method's column is one array formula, which can solve its cases side by side. */
    private static Block computed(FormulaTable table, String function) {
        return new Block() {
            @Override
            public List<Double> widths() {
                return table.widths();
            }

            @Override
            public Optional<Area> formulas() {
                return table.formulas();
            }

            @Override
            public int draw(Sheet sheet, Area top) {
                int rows = table.draw(sheet, top);
                Area all = formulas().orElseThrow();
                Area air = all.part(AIR * EXPONENTS.length, 0, EXPONENTS.length, all.columns());
                ArrayCells.put(sheet, column(all, REFINED_COLUMN), FINE, call(all, "refined"));
                ArrayCells.put(sheet, column(air, MANUAL_COLUMN), AS_PRINTED, call(air, "manual"));
                return rows;
            }

            private String call(Area cases, String method) {
                return "%s('local';'Pr';%s;'n';%s;'method';'%s')"
                        .formatted(
                                function,
                                column(cases, 0).fixed(),
                                column(cases, 1).fixed(),
                                method);
            }
        };
    }

    private static Area column(Area rows, int column) {
        return rows.part(0, column, rows.rows(), 1);
    }

    private static FormulaTable comparison(String quoted, String own) {
        int rows = PRANDTL.length * EXPONENTS.length;
        return FormulaTable.of(rows)
                .printed(
                        "Pr",
                        PLAIN,
                        IntStream.range(0, rows)
                                .mapToDouble(i -> PRANDTL[i / EXPONENTS.length])
                                .toArray())
                .printed(
                        "n",
                        PLAIN,
                        IntStream.range(0, rows)
                                .mapToDouble(i -> EXPONENTS[i % EXPONENTS.length])
                                .toArray())
                .printed("similarity", FINE, figures(quoted))
                .titled("@col.similarity")
                .meaning("@is.printed")
                .printed("refined", FINE)
                .meaning("@is.computed")
                .column("@col.difference", FINE, "{refined}-{similarity}")
                .meaning("@is.computed")
                .printed("@col.paper", AS_PRINTED, figures(own))
                .meaning("@is.printed")
                .printed("manual", AS_PRINTED)
                .meaning("@is.computed");
    }

    private static double[] figures(String table) {
        return Arrays.stream(table.split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
