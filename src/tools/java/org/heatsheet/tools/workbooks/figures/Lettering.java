package org.heatsheet.tools.workbooks.figures;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of text on a drawing. Between dollar signs letters are italic, and _1, _{max} and ^n are indices. Each run
 * is measured and placed here, because LibreOffice 7 misaligns a text of several spans.
 */
final class Lettering {
    static final double POINTS = 11;
    static final double INDEX_POINTS = 8.5;
    private static final double MM_IN_A_POINT = 25.4 / 72;
    private static final String FAMILY = "Liberation Serif";
    private static final Pattern SYMBOL = Pattern.compile("([_^])(?:\\{(.*?)}|(.))|(\\p{L}+)|[^_^\\p{L}]+");

    /** {@code drop} is how far it stands below the line, in mm. */
    private record Run(String text, boolean italic, double points, double drop) {
        Rectangle2D ink() {
            return font().createGlyphVector(metrics(), text).getVisualBounds();
        }

        double advance() {
            return font().getStringBounds(text, metrics()).getWidth() / 100 + (italic ? 0.15 : 0);
        }

        private Font font() {
            return new Font(FAMILY, italic ? Font.ITALIC : Font.PLAIN, (int) Svg.units(points * MM_IN_A_POINT));
        }

        private static FontRenderContext metrics() {
            return new FontRenderContext(null, true, true);
        }
    }

    final String text;
    private final List<Run> runs = new ArrayList<>();
    private final Point start;

    /** Centred on the point. */
    Lettering(Point place, String text) {
        this.text = text;
        String[] parts = text.split("\\$");
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 1) {
                addSymbols(parts[i]);
            } else if (!parts[i].isEmpty()) {
                runs.add(new Run(parts[i], false, POINTS, 0));
            }
        }
        start = place.plus(-0.5 * runs.stream().mapToDouble(Run::advance).sum(), 1.15);
    }

    private void addSymbols(String symbols) {
        Matcher next = SYMBOL.matcher(symbols);
        while (next.find()) {
            if (next.group(1) == null) {
                runs.add(new Run(next.group(), next.group(4) != null, POINTS, 0));
            } else {
                String index = next.group(2) == null ? next.group(3) : next.group(2);
                runs.add(new Run(
                        index,
                        index.matches("[\\p{L}&&\\P{IsCyrillic}]"),
                        INDEX_POINTS,
                        next.group(1).equals("_") ? 0.85 : -1.5));
            }
        }
    }

    /** The box around its ink, in mm. */
    Rectangle2D bounds() {
        Rectangle2D all = null;
        double x = start.x();
        for (Run run : runs) {
            Rectangle2D ink = run.ink();
            Rectangle2D box = new Rectangle2D.Double(
                    x + ink.getX() / 100,
                    start.y() + run.drop + ink.getY() / 100,
                    ink.getWidth() / 100,
                    ink.getHeight() / 100);
            all = all == null ? box : all.createUnion(box);
            x += run.advance();
        }
        return all;
    }

    String svg() {
        StringBuilder svg = new StringBuilder();
        double x = start.x();
        for (Run run : runs) {
            svg.append("<text x=\"%d\" y=\"%d\" font-family=\"%s\" font-size=\"%d\"%s fill=\"%s\">%s</text>\n"
                    .formatted(
                            Svg.units(x),
                            Svg.units(start.y() + run.drop),
                            FAMILY,
                            Svg.units(run.points * MM_IN_A_POINT),
                            run.italic ? " font-style=\"italic\"" : "",
                            Pen.OUTLINE.colour,
                            // SVG drops ordinary spaces at the ends of a text.
                            Svg.escape(run.text).replace(' ', '\u00a0')));
            x += run.advance();
        }
        return svg.toString();
    }
}
