package org.heatsheet.tools.workbooks.flows;

import static org.heatsheet.tools.workbooks.layout.Scale.FINE;
import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.tools.workbooks.layout.Block;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Hue;
import org.heatsheet.tools.workbooks.odf.Plot.Stroke;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/**
 * The curves of one chart, a column each, under their parameters. A curve may leave out the last parameters. Neighbours
 * that give the same ones are one array formula, which can solve their cases side by side.
 */
final class CurveFamily implements Block {
    record Abscissa(String name, double[] points) {}

    private record Curve(Hue hue, Stroke stroke, double[] values) {}

    /** Each heading takes one row. */
    private static final double WIDTH = 4.8;

    private final String title;
    private final String call;
    private final String symbol;
    private final Abscissa abscissa;
    private final List<String> parameters;
    private final List<Curve> curves = new ArrayList<>();
    private final FormulaTable table;
    private boolean onlyChanges;

    /** {@code call} lacks the parameters, the abscissa and its closing bracket. */
    CurveFamily(String figure, String call, String symbol, Abscissa abscissa, String... parameters) {
        title = "@figure." + figure;
        this.call = call;
        this.symbol = symbol;
        this.abscissa = abscissa;
        this.parameters = List.of(parameters);
        table = FormulaTable.of(abscissa.points.length).printed(abscissa.name, PLAIN, abscissa.points);
    }

    /** The legend names a curve by how it differs from the first, whose parameters the title gives. */
    CurveFamily namingOnlyChanges() {
        onlyChanges = true;
        return this;
    }

    CurveFamily solid(Hue hue, double... values) {
        return add(new Curve(hue, Stroke.SOLID, values));
    }

    CurveFamily dashed(Hue hue, double... values) {
        return add(new Curve(hue, Stroke.DASHED, values));
    }

    CurveFamily dotted(Hue hue, double... values) {
        return add(new Curve(hue, Stroke.DOTTED, values));
    }

    private CurveFamily add(Curve curve) {
        curves.add(curve);
        table.printed(label(curves.size() - 1), FINE).width(WIDTH);
        return this;
    }

    /** As long as the heading will be, since the chart makes room for its legend by it. */
    private String label(int curve) {
        double[] values = curves.get(curve).values;
        String label = IntStream.range(0, values.length)
                .filter(i -> !onlyChanges || values[i] != curves.get(0).values[i])
                .mapToObj(i -> parameters.get(i) + "=" + typed(values[i]))
                .collect(Collectors.joining("; "));
        return label.isEmpty() ? "@curve.basic" : label;
    }

    private static String typed(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    Chart chart() {
        double end = abscissa.points[abscissa.points.length - 1];
        Chart chart = new Chart(table, title, "@axis." + abscissa.name, symbol).xBetween(0, end);
        for (int i = 0; i < curves.size(); i++) {
            chart.in(curves.get(i).hue);
            switch (curves.get(i).stroke) {
                case DASHED -> chart.nextColour().dashed(label(i));
                case DOTTED -> chart.nextColour().dotted(label(i));
                default -> chart.lines(label(i));
            }
        }
        return chart;
    }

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
        sheet.put(top, new StyledCell(title, Style.HEADING));
        Area given = top.part(1, 1, parameters.size(), curves.size());
        int rows = 1 + given.rows() + table.draw(sheet, top.part(1 + given.rows(), 0, 1, top.columns()));
        Area body = formulas().orElseThrow();
        for (int i = 0; i < parameters.size(); i++) {
            sheet.put(given.cell(i, -1), new StyledCell(parameters.get(i), Style.LABEL));
        }
        int first = 0;
        for (int column = 0; column < curves.size(); column++) {
            double[] values = curves.get(column).values;
            for (int i = 0; i < values.length; i++) {
                sheet.put(given.cell(i, column), isInTitle(column) ? fixed(values[i]) : input(values[i]));
            }
            sheet.put(body.cell(-1, column + 1), new StyledCell(heading(given, column), Style.CAPTION));
            if (column + 1 == curves.size() || curves.get(column + 1).values.length != values.length) {
                Area run = given.part(0, first, values.length, column + 1 - first);
                ArrayCells.put(sheet, body.part(0, first + 1, body.rows(), run.columns()), FINE, formula(run, body));
                first = column + 1;
            }
        }
        return rows;
    }

    private boolean isInTitle(int column) {
        return onlyChanges && column == 0;
    }

    private static StyledCell fixed(double value) {
        return new StyledCell(typed(value), Style.LINKED);
    }

    private static StyledCell input(double value) {
        return new StyledCell(typed(value), Style.INPUT);
    }

    private String heading(Area given, int column) {
        IntFunction<String> part = i -> {
            String cell = given.cell(i, column).fixed();
            String stated = "'" + parameters.get(i) + "='&" + cell;
            return onlyChanges
                    ? "IF(%s=%s;'';%s)".formatted(cell, given.cell(i, 0).fixed(), stated)
                    : stated;
        };
        return isInTitle(column)
                ? label(column)
                : IntStream.range(0, curves.get(column).values.length)
                        .mapToObj(part)
                        .collect(Collectors.joining(";", "=TEXTJOIN('; ';1;", ")"));
    }

    private String formula(Area run, Area body) {
        StringBuilder formula = new StringBuilder(call);
        for (int i = 0; i < run.rows(); i++) {
            formula.append(";'%s';%s"
                    .formatted(
                            parameters.get(i), run.part(i, 0, 1, run.columns()).fixed()));
        }
        return formula
                + ";'%s';%s)"
                        .formatted(
                                abscissa.name, body.part(0, 0, body.rows(), 1).fixed());
    }
}
