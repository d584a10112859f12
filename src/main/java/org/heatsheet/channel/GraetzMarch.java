package org.heatsheet.channel;

/**
 * Integrates ψ″ + ψ′/R + ε²(1 − R²)ψ = 0 from the axis to the wall, by Taylor series about evenly spaced nodes. The
 * closed form, Kummer's series, cancels and then overflows as ε grows.
 */
final class GraetzMarch {
    /** A step spans at most two radians of ψ's oscillation, and 2²⁶/26! is far below rounding. */
    private static final int TERMS = 26;
    /** The recurrences reach back three places, which are kept as zeros before the first coefficient. */
    private static final int FIRST = 3;

    private final double epsilon;
    private final int steps;
    /** The Taylor coefficients about the current node, of ψ and of ∂ψ/∂ε. */
    private final double[] psi = new double[FIRST + TERMS];

    private final double[] psiByEpsilon = new double[FIRST + TERMS];
    private int node;

    /** Starts on the axis, where ψ = 1. */
    GraetzMarch(double epsilon, int steps) {
        this.epsilon = epsilon;
        this.steps = steps;
        psi[FIRST] = 1;
        for (int j = 0; j + 2 < TERMS; j += 2) {
            int at = FIRST + j;
            double weighted = psi[at] - psi[at - 2];
            double weightedByEpsilon = psiByEpsilon[at] - psiByEpsilon[at - 2];
            double scale = -epsilon / ((j + 2) * (j + 2));
            psi[at + 2] = scale * epsilon * weighted;
            psiByEpsilon[at + 2] = scale * (epsilon * weightedByEpsilon + 2 * weighted);
        }
    }

    /** The steps for mode n, whose ε is close to 4n + 8/3. The spare ones serve the lowest modes. */
    static int stepsFor(int n) {
        return 2 * n + 10;
    }

    void toWall() {
        while (node < steps) {
            advance();
        }
    }

    void advance() {
        double from = (double) node / steps;
        node++;
        double r = (double) node / steps;
        shift(psi, r - from);
        shift(psiByEpsilon, r - from);
        for (int j = 0; j + 2 < TERMS; j++) {
            int at = FIRST + j;
            double weighted = weighted(psi, at, r);
            double source = epsilon * epsilon * weighted;
            double sourceByEpsilon = epsilon * (epsilon * weighted(psiByEpsilon, at, r) + 2 * weighted);
            double scale = -1 / (r * ((j + 1) * (j + 2)));
            psi[at + 2] = scale * ((j + 1) * (j + 1) * psi[at + 1] + source);
            psiByEpsilon[at + 2] = scale * ((j + 1) * (j + 1) * psiByEpsilon[at + 1] + sourceByEpsilon);
        }
    }

    double value() {
        return psi[FIRST];
    }

    double slope() {
        return psi[FIRST + 1];
    }

    double valueByEpsilon() {
        return psiByEpsilon[FIRST];
    }

    /** Copies the first {@code count} Taylor coefficients of ψ about the current node. */
    void copySeries(double[] target, int offset, int count) {
        System.arraycopy(psi, FIRST, target, offset, count);
    }

    /** One Taylor coefficient of the product of a series and R − R³. */
    private static double weighted(double[] c, int at, double r) {
        return r * (1 - r * r) * c[at] + (1 - 3 * r * r) * c[at - 1] - 3 * r * c[at - 2] - c[at - 3];
    }

    /** Replaces the first two coefficients by the value and the slope at distance {@code h}. */
    private static void shift(double[] c, double h) {
        double value = 0;
        double slope = 0;
        for (int at = c.length - 1; at >= FIRST; at--) {
            slope = slope * h + value;
            value = value * h + c[at];
        }
        c[FIRST] = value;
        c[FIRST + 1] = slope;
    }
}
