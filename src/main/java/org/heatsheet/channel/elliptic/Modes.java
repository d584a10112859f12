package org.heatsheet.channel.elliptic;

/**
 * An inlet shape expanded as Σ C·X, where −(X_uu + X_ηη) = ν² h² X. Each mode decays along the channel at its own rate,
 * so one expansion serves every distance, speed and liquid. The factors C are included in everything here.
 */
final class Modes {
    /** Sums the modes at a point. */
    interface Field {
        /** Σ weight·C·X over the first modes, as many as there are weights. */
        double at(double[] weights, double s, double eta);

        long bytes();
    }

    /** ν², in ascending order. */
    final double[] eigenvalues;
    /** The area mean of the inlet shape itself, of which the modes may carry only a part. */
    final double inletMean;

    private final double[] means;
    /** For each mode, the harmonics of X_u on the inner wall. */
    private final double[][] wallSlopes;

    private final Field field;

    Modes(double[] eigenvalues, double inletMean, double[] means, double[][] wallSlopes, Field field) {
        this.eigenvalues = eigenvalues;
        this.inletMean = inletMean;
        this.means = means;
        this.wallSlopes = wallSlopes;
        this.field = field;
    }

    double at(double[] weights, double s, double eta) {
        return field.at(weights, s, eta);
    }

    double mean(double[] weights) {
        return Dense.dot(weights, means);
    }

    /** For a uniform inlet, the root mean squares of the modes added up: orthogonality makes each mean square a mean. */
    double uniformAmplitude(double[] weights) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * Math.sqrt(Math.abs(means[j]));
        }
        return sum;
    }

    double wallSlope(double[] weights, double eta) {
        int longest = 0;
        for (int j = 0; j < weights.length; j++) {
            longest = Math.max(longest, wallSlopes[j].length);
        }
        double[] harmonics = Harmonics.at(eta, longest);
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * Dense.dot(wallSlopes[j], harmonics);
        }
        return sum;
    }

    /** The wall slope integrated over a whole turn of η. */
    double wallSlopeAround(double[] weights) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * wallSlopes[j][0];
        }
        return 2 * Math.PI * sum;
    }

    long bytes() {
        return field.bytes() + bytes(wallSlopes) + 16L * eigenvalues.length;
    }

    static long bytes(double[]... rows) {
        long bytes = 0;
        for (double[] row : rows) {
            bytes += 24 + 8L * row.length;
        }
        return bytes;
    }
}
