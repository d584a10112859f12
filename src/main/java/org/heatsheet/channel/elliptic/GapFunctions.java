package org.heatsheet.channel.elliptic;

/** The values of the functions of a {@link GapBasis} anywhere across the gap. */
final class GapFunctions {
    private final Stretch map;
    /** Each column combines the integrated Legendre polynomials into one function. */
    private final double[][] combinations;

    GapFunctions(Stretch map, double[][] combinations) {
        this.map = map;
        this.combinations = combinations;
    }

    double[] at(double s) {
        return Dense.times(integratedLegendre(map.t(s), combinations.length), combinations);
    }

    long bytes() {
        return Modes.bytes(combinations);
    }

    /** The Legendre polynomials of degree 0 to {@code count} − 1. */
    static double[] legendre(double t, int count) {
        double[] values = new double[count];
        values[0] = 1;
        values[1] = t;
        for (int n = 2; n < count; n++) {
            values[n] = ((2 * n - 1) * t * values[n - 1] - (n - 1) * values[n - 2]) / n;
        }
        return values;
    }

    /** Their integrals from −1 to t. */
    static double[] integratedLegendre(double t, int count) {
        double[] legendre = legendre(t, count + 1);
        double[] integrals = new double[count];
        integrals[0] = t + 1;
        for (int n = 1; n < count; n++) {
            integrals[n] = (legendre[n + 1] - legendre[n - 1]) / (2 * n + 1);
        }
        return integrals;
    }

    /** Makes t linear in ln((s + inner)/(1 + outer − s)), which widens layers of those two thicknesses at the walls. */
    static final class Stretch {
        private final double inner;
        private final double outer;
        private final double halfSpan;

        Stretch(double inner, double outer) {
            this.inner = inner;
            this.outer = outer;
            halfSpan = (Math.log1p(1 / inner) + Math.log1p(1 / outer)) / 2;
        }

        double t(double s) {
            return (Math.log1p(s / inner) + Math.log1p(s / (1 - s + outer))) / halfSpan - 1;
        }

        double s(double t) {
            return inner * Math.expm1(halfSpan * (t + 1)) / (1 + ratio(t));
        }

        /** ds/dt. */
        double slope(double t) {
            double ratio = ratio(t);
            return halfSpan * (1 + inner + outer) * ratio / ((1 + ratio) * (1 + ratio));
        }

        private double ratio(double t) {
            return inner / (1 + outer) * Math.exp(halfSpan * (t + 1));
        }
    }
}
