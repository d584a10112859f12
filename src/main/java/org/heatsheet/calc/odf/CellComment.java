package org.heatsheet.calc.odf;

import com.sun.star.awt.Point;
import java.util.List;
import java.util.Locale;
import org.xml.sax.SAXException;

/** Lines for a cell's comment, which write themselves as OpenDocument. */
public final class CellComment {
    static final String ELEMENT = "office:annotation";

    private static final String STYLE = "HeatSheetComment";
    private static final int LETTERS_IN_A_LINE = 45;

    private final List<String> lines;
    private final Point corner;

    /** A new comment's box has this {@code corner}, in hundredths of a millimetre. */
    public CellComment(List<String> lines, Point corner) {
        this.lines = lines;
        this.corner = corner;
    }

    /** Without a style, Calc ignores a box's size, and its own breaks a formula every dozen letters. */
    static void writeStyle(OdfWriter out) throws SAXException {
        out.style(
                STYLE,
                "graphic",
                "graphic",
                "draw:fill=solid",
                "draw:fill-color=#ffffc0",
                "draw:auto-grow-height=true");
    }

    void writeAsNew(OdfWriter out) throws SAXException {
        int wrappedLines = lines.stream()
                .mapToInt(line -> 1 + line.length() / LETTERS_IN_A_LINE)
                .sum();
        out.start(
                ELEMENT,
                "draw:style-name=" + STYLE,
                "svg:x=" + length(corner.X),
                "svg:y=" + length(corner.Y),
                "svg:width=100mm",
                "svg:height=" + length(300 + 400 * wrappedLines));
        out.text(String.join("\n", lines));
        out.end(ELEMENT);
    }

    /** Inside a comment that the cell has. */
    void writeAsAddition(OdfWriter out) throws SAXException {
        out.text("\n" + String.join("\n", lines));
    }

    private static String length(int hundredths) {
        return String.format(Locale.ROOT, "%.2fmm", hundredths / 100.0);
    }
}
