package org.heatsheet.channel.elliptic;

/**
 * The functions 1, √2 cos 2η, √2 cos 4η, …, which are orthonormal in the mean over η. In them −d²/dη² is the diagonal
 * matrix D, and multiplying by sin²η is the tridiagonal matrix E.
 */
final class Harmonics {
    static final double ROOT_TWO = Math.sqrt(2);
    static final double SIN_SQUARED_DIAGONAL = 0.5;

    private Harmonics() {}

    /** The first {@code count} of them at {@code eta}. */
    static double[] at(double eta, int count) {
        double cosEta = Math.cos(eta);
        double sinEta = Math.sin(eta);
        double turnCos = (cosEta - sinEta) * (cosEta + sinEta);
        double turnSin = 2 * sinEta * cosEta;
        double[] values = new double[count];
        values[0] = 1;
        double cos = ROOT_TWO;
        double sin = 0;
        for (int n = 1; n < count; n++) {
            values[n] = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = values[n];
        }
        return values;
    }

    /** Entry n of D. */
    static double stiffness(int n) {
        return 4.0 * n * n;
    }

    /** The entry of E that joins harmonics n and n + 1. */
    static double sinSquaredBeside(int n) {
        return n == 0 ? -ROOT_TWO / 4 : -0.25;
    }

    /** Adds {@code factor}·E·{@code harmonics} to {@code sum}, as far as that reaches. */
    static void addTimesSinSquared(double factor, double[] harmonics, double[] sum) {
        for (int n = 0; n < sum.length && n <= harmonics.length; n++) {
            double lower = n > 0 ? sinSquaredBeside(n - 1) * harmonics[n - 1] : 0;
            double own = n < harmonics.length ? SIN_SQUARED_DIAGONAL * harmonics[n] : 0;
            double upper = n + 1 < harmonics.length ? sinSquaredBeside(n) * harmonics[n + 1] : 0;
            sum[n] += factor * (lower + own + upper);
        }
    }
}
