package org.heatsheet.math;

/**
 * Lagrange interpolation among equally spaced nodes. The weights are worked out once and serve any number of arrays,
 * where a Commons Math interpolator would be built anew for each.
 */
public final class Stencil {
    private final int first;
    private final double offset;
    private final double[] weights;

    /**
     * The {@code points} nodes nearest to {@code position} among nodes 0 to {@code lastNode}, or all of them if there
     * are fewer. The position is measured in steps from node 0.
     */
    public Stencil(double position, int points, int lastNode) {
        int size = Math.min(points, lastNode + 1);
        first = Math.max(0, Math.min((int) position - (size - 1) / 2, lastNode + 1 - size));
        offset = position - first;
        weights = new double[size];
        for (int k = 0; k < size; k++) {
            weights[k] = basis(k, k);
        }
    }

    /** The Lagrange polynomial of point {@code k}, less the factor that vanishes at point {@code skipped}. */
    private double basis(int k, int skipped) {
        double numerator = 1;
        double denominator = 1;
        for (int m = 0; m < weights.length; m++) {
            if (m != k) {
                numerator *= m == skipped ? 1 : offset - m;
                denominator *= k - m;
            }
        }
        return numerator / denominator;
    }

    public int size() {
        return weights.length;
    }

    /** The node of point {@code k}, in ascending order. */
    public int node(int k) {
        return first + k;
    }

    public double weight(int k) {
        return weights[k];
    }

    /** The weight of point {@code k} in the slope per step. */
    public double slopeWeight(int k) {
        double sum = 0;
        for (int m = 0; m < weights.length; m++) {
            sum += m == k ? 0 : basis(k, m);
        }
        return sum;
    }

    /** The interpolated value; {@code values} holds one for every node. */
    public double of(double[] values) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * values[first + k];
        }
        return sum;
    }
}
