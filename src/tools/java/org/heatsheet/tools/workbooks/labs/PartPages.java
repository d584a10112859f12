package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.KELVIN;
import static org.heatsheet.tools.workbooks.layout.Scale.MW_PER_M2;
import static org.heatsheet.tools.workbooks.layout.Scale.RATIO;

import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.ColourMap;
import org.heatsheet.tools.workbooks.layout.ColourMap.Axis;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Page;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Hue;

/** What labs 7 to 9 share: the temperature of a part under a moving source. */
final class PartPages {
    static final Hue PART = Hue.PINK;

    private PartPages() {}

    /** The last columns of tables 7.1 and 8.1. */
    static FormulaTable withPeak(FormulaTable table, String model, String function, String run) {
        String value = "HEAT_VALUE('" + model + "';'%s';" + run + ")";
        return table.column("q", MW_PER_M2, value.formatted("q"))
                .meaning("@q")
                .column("P0", KELVIN, value.formatted("P0"))
                .meaning("@P0")
                .column("Tmax", RATIO, value.formatted("Tmax"))
                .meaning("Θmax / P0")
                .column("Θmax", KELVIN, function + "('peak';" + run + ")")
                .meaning("@caption.peak");
    }

    /** The peak against one input, from 0.6 to 1.6 times the case's. {@code call} lacks the last arguments. */
    static void peak(Page page, String call, String input, Scale scale) {
        FormulaTable table = FormulaTable.around(input, scale, "read_" + input, 0.6, 0.7, 11)
                .both("Θmax", KELVIN, "%s;'%2$s';{%2$s};{method})".formatted(call, input));
        page.plot(
                table,
                new Chart(table, "@chart.peak", "@axis." + input, "Θmax")
                        .in(PART)
                        .handedIn("Θmax"));
    }

    /** The surface at the places ψ of a table, which are in units of {@code length}. */
    static Chart surface(Workbook book, String function, FormulaTable table, String length) {
        table.column("x", Scale.of("mm", 3), CaseBlock.number("{ψ}") + "*" + length)
                .both("Θ", KELVIN, function + "('point';Own;Case;'x';{x};{method})");
        Chart chart = new Chart(table, "@chart.surface", "@fromFront x", "@axis.rise")
                .against("x")
                .in(PART)
                .handedIn("Θ");
        book.page("surface").plot(table, chart);
        return chart;
    }

    /** Below the end of the source, whose length is {@code length}. The heated layer is about 1/√Pe of that thick. */
    static void depth(Workbook book, String function, String length) {
        FormulaTable table = FormulaTable.counting("ν", Scale.FINE, "{i}*0.11/SQRT(Peclet)", 25)
                .column("y", Scale.of("mm", 3), CaseBlock.number("{ν}") + "*" + length)
                .both("Θ", KELVIN, function + "('point';Own;Case;'psi';1;'nu';{ν};{method})");
        book.page("below")
                .plot(
                        table,
                        new Chart(table, "@below.chart", "@below y", "@axis.rise")
                                .against("y")
                                .in(PART)
                                .handedIn("Θ"));
    }

    /** A map, whose places are formulas in {i}. The contact reaches from 0 to {@code contact}. */
    static void field(Workbook book, String function, String x, String y, String contact) {
        book.page("field")
                .pane(new ColourMap(
                                new Axis("@fromFront x, @<mm>", 2, x, 22),
                                new Axis("@below y, @<mm>", 3, y, 23),
                                "Θ",
                                Scale.of("K", 0),
                                function + "('point';Own;Case;'x';{across};'y';{down})")
                        .marking("AND({down}=0;{across}>=0;{across}<1.001*" + contact + ")", "@field.contact"));
    }
}
