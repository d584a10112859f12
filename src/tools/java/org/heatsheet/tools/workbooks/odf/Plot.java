package org.heatsheet.tools.workbooks.odf;

import java.util.List;
import java.util.stream.Collectors;

/** A native XY chart. A square one has a square plot area, for drawing shapes. */
public record Plot(String title, Axis x, Axis y, List<Line> lines, boolean square, boolean titled) {
    /** A chart that is this much wider than high, and low too, has its legend beside it. */
    private static final double WIDE = 1.75;

    private static final double LOW = 7.5;

    /** The room that a title takes. */
    private static final double TITLE = 0.8;

    /** For a figure that has a caption under it. */
    public Plot untitled() {
        return new Plot(title, x, y, lines, square, false);
    }

    /** {@code limits} is empty for an axis that follows its data, or else its two ends. */
    public record Axis(String title, Format format, boolean logarithmic, List<Double> limits) {
        String style(String name) {
            String ends = limits.isEmpty()
                    ? ""
                    : " chart:minimum=\"%s\" chart:maximum=\"%s\"".formatted(limits.get(0), limits.get(1));
            return """
                    <number:number-style style:name="%1$sNumbers">%2$s</number:number-style>
                    <style:style style:name="%1$s" style:family="chart" style:data-style-name="%1$sNumbers">
                    <style:chart-properties chart:display-label="true" chart:logarithmic="%3$s"%4$s
                     chart:link-data-style-to-source="false" chart:axis-position="start" text:line-break="false"
                     style:rotation-angle="0"/>
                    <style:graphic-properties svg:stroke-color="#808080"/>
                    <style:text-properties fo:font-size="9pt"/></style:style>
                    """.formatted(name, format.xml(), logarithmic, ends);
        }
    }

    public enum Stroke {
        SOLID,
        DASHED,
        DOTTED,
        POINTS
    }

    public record Line(String name, Area label, Area x, Area y, Hue colour, Stroke stroke) {
        String style(int number) {
            String pen = switch (stroke) {
                case SOLID -> "draw:stroke=\"solid\" svg:stroke-width=\"0.06cm\"";
                case POINTS -> "draw:stroke=\"none\"";
                default -> "draw:stroke=\"dash\" draw:stroke-dash=\"" + stroke + "\" svg:stroke-width=\"0.045cm\"";
            };
            String symbol = stroke == Stroke.POINTS
                    ? "chart:symbol-type=\"named-symbol\" chart:symbol-name=\"circle\""
                    : "chart:symbol-type=\"none\"";
            return """
                    <style:style style:name="line%d" style:family="chart">
                    <style:chart-properties %s chart:symbol-width="0.2cm" chart:symbol-height="0.2cm"/>
                    <style:graphic-properties %s svg:stroke-color="%4$s" draw:fill-color="%4$s"/></style:style>
                    """.formatted(number, symbol, pen, colour.code);
        }

        String series(int number) {
            return """
                    <chart:series chart:style-name="line%d" chart:class="chart:scatter"
                     chart:values-cell-range-address="%s" chart:label-cell-address="%s">
                    <chart:domain table:cell-range-address="%s"/></chart:series>
                    """.formatted(number, y.address(), label.address(), x.address());
        }
    }

    public String frame(double left, double width, double height) {
        StringBuilder styles = new StringBuilder(x.style("x") + y.style("y"));
        StringBuilder series = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            styles.append(lines.get(i).style(i));
            series.append(lines.get(i).series(i));
        }
        String ranges = lines.stream()
                .map(line -> line.x.address() + " " + line.label.address() + " " + line.y.address())
                .collect(Collectors.joining(" "));
        boolean beside = lines.size() > 1 && height < LOW && width > WIDE * height;
        double spared = titled ? 0 : TITLE;
        double plotHeight = height + spared - 1.75 - (beside || lines.size() == 1 ? 0 : legendHeight(width));
        return Xml.template(
                "chart.xml",
                "legend",
                lines.size() == 1 ? "" : legend(beside),
                "left",
                Xml.cm(left),
                "width",
                Xml.cm(width),
                "height",
                Xml.cm(height),
                "ranges",
                ranges,
                "styles",
                styles.toString(),
                "heading",
                titled ? "<chart:title chart:style-name=\"title\"><text:p>${title}</text:p></chart:title>" : "",
                "plotTop",
                Xml.cm(0.95 - spared),
                "title",
                Xml.escape(title),
                "plotWidth",
                Xml.cm(width - 1.25 - (beside ? entryWidth() + 0.45 : 0)),
                "plotHeight",
                Xml.cm(plotHeight),
                "region",
                square
                        ? squareRegion(beside ? width - entryWidth() : width, height, beside)
                        : region(width - (beside ? entryWidth() + 0.3 : 0), 1.1 - spared, plotHeight),
                "x",
                Xml.escape(x.title),
                "y",
                Xml.escape(y.title),
                "series",
                series.toString());
    }

    private static String legend(boolean beside) {
        return "<chart:legend chart:legend-position=\"%s\" style:legend-expansion=\"%s\" chart:style-name=\"legend\"/>"
                .formatted(beside ? "end" : "bottom", beside ? "high" : "wide");
    }

    /** An estimate. Left to itself, Calc gives half of a small chart to the gaps around the plot. */
    private double legendHeight(double width) {
        double toARow = Math.max(1, Math.floor((width - 0.6) / entryWidth()));
        return 0.35 + 0.47 * Math.ceil(lines.size() / toARow);
    }

    private double entryWidth() {
        return 1.65
                + 0.17
                        * lines.stream()
                                .mapToInt(line -> line.name.length())
                                .max()
                                .orElseThrow();
    }

    /** Calc would fix it around the numbers that an empty chart shows, and leave no room for longer ones. */
    private static String region(double width, double top, double plotHeight) {
        return "<chart:coordinate-region svg:x=\"1.9cm\" svg:y=\"%s\" svg:width=\"%s\" svg:height=\"%s\"/>"
                .formatted(Xml.cm(top), Xml.cm(width - 2.5), Xml.cm(plotHeight - 0.7));
    }

    /** Leaves room for the title above, and for the axis and the legend below. */
    private static String squareRegion(double width, double height, boolean legendBeside) {
        double side = Math.min(width, height) - (legendBeside ? 2.6 : 3.4);
        return "<chart:coordinate-region svg:x=\"%s\" svg:y=\"1.1cm\" svg:width=\"%2$s\" svg:height=\"%2$s\"/>"
                .formatted(Xml.cm((width - side) / 2), Xml.cm(side));
    }
}
