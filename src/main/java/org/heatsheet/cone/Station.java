package org.heatsheet.cone;

/** The nodal values across the layer at one X and one time. It is not changed once its march has handed it on. */
final class Station {
    /** u, or U in the manual method. */
    final double[] velocity;
    /** θ, or T in the manual method. */
    final double[] temperature;
    /** What continuity gives: the stream function f, or V in the manual method. */
    final double[] crossFlow;

    Station(int nodes) {
        velocity = new double[nodes];
        temperature = new double[nodes];
        crossFlow = new double[nodes];
    }

    /** Makes it α·a + β·b. */
    void setToMix(double alpha, Station a, double beta, Station b) {
        mix(velocity, alpha, a.velocity, beta, b.velocity);
        mix(temperature, alpha, a.temperature, beta, b.temperature);
        mix(crossFlow, alpha, a.crossFlow, beta, b.crossFlow);
    }

    private static void mix(double[] result, double alpha, double[] a, double beta, double[] b) {
        for (int j = 0; j < result.length; j++) {
            result[j] = alpha * a[j] + beta * b[j];
        }
    }

    void add(double weight, Station other) {
        setToMix(1, this, weight, other);
    }

    int nodes() {
        return velocity.length;
    }

    long bytes() {
        return 3 * (8L * nodes() + 16) + 32;
    }
}
