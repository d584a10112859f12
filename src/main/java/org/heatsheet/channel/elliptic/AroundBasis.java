package org.heatsheet.channel.elliptic;

/**
 * Orthonormal functions round the wall, in which D is diagonal. The first are the {@link Harmonics} themselves. Higher
 * harmonics only shape the tip of a flat ellipse, so their coefficients vary smoothly with n, and a few polynomials in
 * ln n stand for hundreds of them.
 */
final class AroundBasis {
    private static final int PLAIN = 32;
    /** The local flux beside the tip of the flattest ellipse needs so many. */
    private static final int MOST_POLYNOMIALS = 32;

    /** The diagonal of D. */
    final double[] stiffness;
    /** E. */
    final double[][] sinSquared;
    /** The harmonics of each function. */
    private final double[][] functions;

    AroundBasis(int harmonics) {
        int size = size(harmonics);
        stiffness = new double[size];
        functions = new double[size][harmonics];
        for (int n = 0; n < size; n++) {
            stiffness[n] = Harmonics.stiffness(n);
            functions[n][n] = 1;
        }
        if (size < harmonics) {
            condense(harmonics, size - PLAIN);
        }
        double[][] products = new double[size][harmonics];
        for (int n = 0; n < size; n++) {
            Harmonics.addTimesSinSquared(1, functions[n], products[n]);
        }
        sinSquared = project(products);
    }

    /** With under two harmonics to each, the polynomials would be nearly dependent. */
    static int size(int harmonics) {
        return harmonics < 2 * PLAIN ? harmonics : PLAIN + Math.min((harmonics - PLAIN) / 2, MOST_POLYNOMIALS);
    }

    private void condense(int harmonics, int count) {
        double[][] sampled = new double[harmonics][count];
        double[][] stiffened = new double[harmonics][count];
        for (int n = PLAIN; n < harmonics; n++) {
            double share = Math.log(n / (double) PLAIN) / Math.log((harmonics - 1.0) / PLAIN);
            sampled[n] = GapFunctions.legendre(2 * share - 1, count);
            stiffened[n] = Dense.scaled(Harmonics.stiffness(n), sampled[n]);
        }
        double[][] polynomials = Dense.transposed(sampled);
        Eigenbasis combined = Eigenbasis.of(Dense.times(polynomials, stiffened), Dense.times(polynomials, sampled));
        System.arraycopy(combined.values, 0, stiffness, PLAIN, count);
        System.arraycopy(Dense.times(combined.vectors, polynomials), 0, functions, PLAIN, count);
    }

    /** From rows of harmonics to rows of these functions. */
    double[][] project(double[][] rows) {
        return Dense.times(rows, Dense.transposed(functions));
    }

    double[] harmonics(double[] coefficients) {
        return Dense.times(coefficients, functions);
    }

    long bytes() {
        return Modes.bytes(functions) + Modes.bytes(sinSquared);
    }
}
