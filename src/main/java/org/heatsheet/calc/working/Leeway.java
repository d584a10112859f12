package org.heatsheet.calc.working;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.model.Range;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;

/** The values that a cell of an inserted working may take. A sheet tests them with plain comparisons. */
final class Leeway {
    static final Leeway ANY = new Leeway(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);

    /** A saved file keeps 15 digits, so an end that is allowed must not be met exactly. */
    private static final double ROUNDING = 1e-11;

    private static final int DIGITS = 13;

    private final double low;
    private final boolean lowAllowed;
    private final double high;
    private final boolean highAllowed;

    private Leeway(double low, boolean lowAllowed, double high, boolean highAllowed) {
        this.low = low;
        this.lowAllowed = lowAllowed;
        this.high = high;
        this.highAllowed = highAllowed;
    }

    static Leeway only(double value) {
        return new Leeway(value, true, value, true);
    }

    static Leeway of(Range range) {
        return new Leeway(range.low(), range.contains(range.low()), range.high(), range.contains(range.high()));
    }

    boolean isOneValue() {
        return low == high;
    }

    boolean holds(double value) {
        return (lowAllowed ? value >= widened(low, -1) : value > low)
                && (highAllowed ? value <= widened(high, 1) : value < high);
    }

    /** The conditions under which a cell is outside it; none if any number will do. */
    List<String> breaches(String cell) {
        List<String> breaches = new ArrayList<>();
        if (Double.isFinite(low)) {
            breaches.add(cell
                    + (lowAllowed ? "<" + Notation.calcNumber(widened(low, -1)) : "<=" + Notation.calcNumber(low)));
        }
        if (Double.isFinite(high)) {
            breaches.add(cell
                    + (highAllowed ? ">" + Notation.calcNumber(widened(high, 1)) : ">=" + Notation.calcNumber(high)));
        }
        return breaches;
    }

    /** Such as "0 &lt; h ≤ 1.5" or "h = 0". */
    Text describe(String name) {
        return language -> {
            String from = Text.number(low).in(language);
            String to = Text.number(high).in(language);
            if (isOneValue()) {
                return name + " = " + from;
            }
            if (Double.isInfinite(high)) {
                return name + (lowAllowed ? " ≥ " : " > ") + from;
            }
            String start = Double.isFinite(low) ? from + (lowAllowed ? " ≤ " : " < ") : "";
            return start + name + (highAllowed ? " ≤ " : " < ") + to;
        };
    }

    private static double widened(double end, int direction) {
        return Double.isFinite(end) ? Text.rounded(end + direction * ROUNDING * Math.abs(end), DIGITS) : end;
    }
}
