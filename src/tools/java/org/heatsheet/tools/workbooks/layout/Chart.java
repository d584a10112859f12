package org.heatsheet.tools.workbooks.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heatsheet.tools.workbooks.odf.Format;
import org.heatsheet.tools.workbooks.odf.Hue;
import org.heatsheet.tools.workbooks.odf.Plot;
import org.heatsheet.tools.workbooks.odf.Plot.Stroke;
import org.heatsheet.tools.workbooks.odf.Translation;

/** Columns of a table against its first, or against another. The axes take their units from the columns. */
public final class Chart {
    private record Curve(String x, String y, int colour, Stroke stroke) {}

    private final FormulaTable table;
    private final String title;
    private final String xName;
    private final String yName;
    private final List<Curve> curves = new ArrayList<>();
    private String x;
    private int colour = -1;
    private boolean logX;
    private boolean logY;
    private boolean square;
    private List<Double> xLimits = List.of();
    private List<Double> yLimits = List.of();

    public Chart(FormulaTable table, String title, String xName, String yName) {
        this.table = table;
        this.title = title;
        this.xName = xName;
        this.yName = yName;
        x = table.labels().get(0);
    }

    /** For the curves that follow. */
    public Chart against(String label) {
        x = label;
        return this;
    }

    /** Solid lines, each in a new colour. */
    public Chart lines(String... labels) {
        for (String label : labels) {
            colour++;
            add(label, Stroke.SOLID);
        }
        return this;
    }

    /** A line for each column of a {@link FormulaTable#family}. */
    public Chart family(String name) {
        return lines(table.labels().stream()
                .filter(label -> label.startsWith(name + "="))
                .toArray(String[]::new));
    }

    /** For each pair from {@link FormulaTable#both}: refined solid, and manual dashed in the same colour. */
    public Chart both(String... labels) {
        for (String label : labels) {
            lines(label + " refined").dashed(label + " manual");
        }
        return this;
    }

    /** The same in a lab, where manual is what a student hands in, and so is solid. */
    public Chart handedIn(String label) {
        return lines(label + " manual")
                .dashed(label + (table.labels().contains(label + " field") ? " field" : " refined"));
    }

    /** The colour of the next solid line or points, where a colour has a meaning that other charts share. */
    public Chart in(Hue hue) {
        colour = hue.ordinal() - 1;
        return this;
    }

    public Chart nextColour() {
        colour++;
        return this;
    }

    /** One method's columns of several pairs, for when both methods would crowd a chart. */
    public Chart by(String method, String... labels) {
        return lines(Stream.of(labels).map(label -> label + " " + method).toArray(String[]::new));
    }

    /** In the colour of the last line. */
    public Chart dashed(String label) {
        return add(label, Stroke.DASHED);
    }

    /** In the colour of the last line. */
    public Chart dotted(String label) {
        return add(label, Stroke.DOTTED);
    }

    public Chart points(String label) {
        colour++;
        return add(label, Stroke.POINTS);
    }

    private Chart add(String label, Stroke stroke) {
        curves.add(new Curve(x, label, colour, stroke));
        return this;
    }

    public Chart logX() {
        logX = true;
        return this;
    }

    public Chart logY() {
        logY = true;
        return this;
    }

    /** Only for a variable whose bounds no case can change. */
    public Chart xBetween(double low, double high) {
        xLimits = List.of(low, high);
        return this;
    }

    public Chart yBetween(double low, double high) {
        yLimits = List.of(low, high);
        return this;
    }

    /** For a shape: the same scale both ways. */
    public Chart square(double reach) {
        square = true;
        yLimits = List.of(-reach, reach);
        return xBetween(-reach, reach);
    }

    String title() {
        return title;
    }

    String warned() {
        return table.warned();
    }

    Plot plot(Translation words) {
        Curve first = curves.get(0);
        List<Plot.Line> lines = curves.stream()
                .map(curve -> new Plot.Line(
                        table.legend(curve.y, words),
                        table.heading(curve.y),
                        table.values(curve.x),
                        table.values(curve.y),
                        Hue.values()[curve.colour],
                        curve.stroke))
                .toList();
        return new Plot(
                words.say(title),
                axis(words, xName, first.x, logX, xLimits),
                axis(words, yName, first.y, logY, yLimits),
                lines,
                square,
                true);
    }

    private Plot.Axis axis(Translation words, String name, String label, boolean logarithmic, List<Double> limits) {
        Scale scale = table.scale(label);
        Format ticks = logarithmic && scale.format().isScientific() ? Format.scientific(0) : Format.GENERAL;
        return new Plot.Axis(words.symbols(scale.axisTitle(name)), ticks, logarithmic, limits);
    }
}
