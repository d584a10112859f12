package org.heatsheet.channel;

/** An eigenfunction ψ_n(R), kept as a Taylor polynomial about each node, so that a value costs one polynomial. */
final class GraetzShape {
    /** The nearest node is within one radian of ψ's oscillation, and 1/18! is below rounding. Must be even. */
    private static final int TERMS = 18;

    private final int steps;
    private final double[] polynomials;

    GraetzShape(int n, double root) {
        steps = GraetzMarch.stepsFor(n);
        polynomials = new double[length(n)];
        GraetzMarch march = new GraetzMarch(root, steps);
        march.copySeries(polynomials, 0, TERMS);
        for (int node = 1; node <= steps; node++) {
            march.advance();
            march.copySeries(polynomials, node * TERMS, TERMS);
        }
        // An exact zero on the wall keeps the small values next to it accurate to their last digits.
        polynomials[steps * TERMS] = 0;
    }

    /** How many numbers the shape of mode n holds. */
    static int length(int n) {
        return (GraetzMarch.stepsFor(n) + 1) * TERMS;
    }

    double at(double r) {
        int node = (int) (r * steps + 0.5);
        double t = r - (double) node / steps;
        double square = t * t;
        // Two Horner chains run side by side in the processor.
        double even = 0;
        double odd = 0;
        int first = node * TERMS;
        for (int j = TERMS - 2; j >= 0; j -= 2) {
            even = even * square + polynomials[first + j];
            odd = odd * square + polynomials[first + j + 1];
        }
        return even + t * odd;
    }
}
