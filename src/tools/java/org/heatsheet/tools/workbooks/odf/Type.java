package org.heatsheet.tools.workbooks.odf;

/** A size of type. Cells do not grow with their text, so its lines are estimated, from no font that may be missing. */
public enum Type {
    SMALL(8, 1),
    REMARK(9, 1),
    HEADING(9, 1.08),
    BODY(10, 1),
    /** A serif, which is narrower. */
    PAPER(11, 0.9);

    private static final double CM_PER_POINT = 2.54 / 72;
    private static final double LEADING = 1.15;
    private static final double PADDING = 0.1;

    private final double size;
    private final double boldness;

    Type(int points, double boldness) {
        size = points * CM_PER_POINT;
        this.boldness = boldness;
    }

    /** The rows that a text takes when wrapped in a cell so wide. */
    public int rows(String text, double width) {
        return (int) Math.ceil(lines(text, width) * leading() / Sheet.ROW_HEIGHT);
    }

    public double leading() {
        return size * LEADING;
    }

    public int lines(String text, double width) {
        int lines = text.isEmpty() ? 0 : 1;
        double taken = 0;
        for (String word : text.split(" ")) {
            double length = length(word);
            if (taken > 0 && taken + length > width - PADDING) {
                lines++;
                taken = 0;
            }
            taken += length + length(" ");
        }
        return lines;
    }

    private double length(String word) {
        return size * boldness * word.chars().mapToDouble(Type::ems).sum();
    }

    private static double ems(int letter) {
        if (" iljtfr.,:;/()·²’".indexOf(letter) >= 0) {
            return 0.3;
        }
        return Character.isUpperCase(letter) || "mwжмфшщыю".indexOf(letter) >= 0 ? 0.74 : 0.55;
    }
}
