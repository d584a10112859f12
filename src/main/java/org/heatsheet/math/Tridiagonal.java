package org.heatsheet.math;

/** The Thomas algorithm. It does not pivot, so it suits diagonally dominant or positive definite systems. */
public final class Tridiagonal {
    private Tridiagonal() {}

    /**
     * Solves lower[i] x[i−1] + diagonal[i] x[i] + upper[i] x[i+1] = right[i] for i from {@code first} to {@code last}
     * inclusive. The solution replaces {@code right}, and {@code diagonal} is used up.
     */
    public static void solve(double[] lower, double[] diagonal, double[] upper, double[] right, int first, int last) {
        diagonal[first] = 1 / diagonal[first];
        for (int i = first + 1; i <= last; i++) {
            double factor = lower[i] * diagonal[i - 1];
            diagonal[i] = 1 / (diagonal[i] - factor * upper[i - 1]);
            right[i] -= factor * right[i - 1];
        }
        right[last] *= diagonal[last];
        for (int i = last - 1; i >= first; i--) {
            right[i] = (right[i] - upper[i] * right[i + 1]) * diagonal[i];
        }
    }
}
