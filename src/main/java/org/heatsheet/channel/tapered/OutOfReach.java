package org.heatsheet.channel.tapered;

/** The inputs are valid, but the section asked for lies beyond one of the solver's limits. */
public final class OutOfReach extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    /** Which limit. */
    public enum Limit {
        /** The paper's weight spans too many powers of ten; the amount is |ln μ(1)|. */
        WEIGHT,
        /** The tables have too many rows or sharp bends; the amount is the number of pieces. */
        WORK,
        /** So far down that rounding would add up; the amount is the stretched length τ. */
        LENGTH,
        /** The inputs are too large or too small for floating point; the amount is 0. */
        MAGNITUDE
    }

    private final Limit limit;
    private final double position;
    private final double amount;

    OutOfReach(Limit limit, double position, double amount) {
        super("limit " + limit + " passed at x = " + position + " m: " + amount);
        this.limit = limit;
        this.position = position;
        this.amount = amount;
    }

    public Limit limit() {
        return limit;
    }

    /** The x at which the limit is passed, in metres. */
    public double position() {
        return position;
    }

    public double amount() {
        return amount;
    }
}
