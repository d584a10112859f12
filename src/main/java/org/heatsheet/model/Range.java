package org.heatsheet.model;

import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** The values that a quantity may take, in its cell unit. */
public final class Range {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false, false);

    private final double low;
    private final boolean lowAllowed;
    private final double high;
    private final boolean highAllowed;
    private final boolean whole;

    private Range(double low, boolean lowAllowed, double high, boolean highAllowed, boolean whole) {
        this.low = low;
        this.lowAllowed = lowAllowed;
        this.high = high;
        this.highAllowed = highAllowed;
        this.whole = whole;
    }

    Range from(double limit, boolean allowed) {
        return new Range(limit, allowed, high, highAllowed, whole);
    }

    Range to(double limit, boolean allowed) {
        return new Range(low, lowAllowed, limit, allowed, whole);
    }

    Range wholeNumbers() {
        return new Range(low, lowAllowed, high, highAllowed, true);
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    public boolean isWhole() {
        return whole;
    }

    public boolean contains(double value) {
        return (lowAllowed ? value >= low : value > low)
                && (highAllowed ? value <= high : value < high)
                && (!whole || value == Math.rint(value));
    }

    /** The nearer end if {@code value} misses the range by no more than {@code slack}, else the value itself. */
    double forgive(double value, double slack) {
        double nearest = Math.max(low, Math.min(high, value));
        return Math.abs(nearest - value) <= slack ? nearest : value;
    }

    boolean isBounded() {
        return Double.isFinite(low) || Double.isFinite(high);
    }

    /** Such as "above 0" or "a whole number from 1 to 20". */
    Text describe() {
        Text limits = limits();
        return whole ? Texts.COMMON.get("range.whole", limits) : limits;
    }

    private Text limits() {
        if (lowAllowed && highAllowed) {
            return Texts.COMMON.get("range.between", Text.exact(low), Text.exact(high));
        }
        Text lower = Texts.COMMON.get(lowAllowed ? "range.atLeast" : "range.above", Text.exact(low));
        Text upper = Texts.COMMON.get(highAllowed ? "range.atMost" : "range.below", Text.exact(high));
        if (Double.isInfinite(high)) {
            return lower;
        }
        return Double.isInfinite(low) ? upper : Texts.COMMON.get("range.both", lower, upper);
    }

    /** Of a bounded range; geometric if it is all above 0. */
    double middle() {
        return low > 0 ? Math.sqrt(low * high) : (low + high) / 2;
    }
}
