package org.heatsheet.field;

import java.util.Arrays;
import org.heatsheet.math.ProfileMatrix;

/**
 * A rectangle of quadratic elements in flowing metal. ξ runs along the flow, and η is a streamline's height before
 * cutting. A point lies ξ + skew·η along the flow, and stretch·η across it.
 */
final class Patch {
    /** Of a side's three nodes in its length. */
    static final double[] WEIGHTS = {1 / 6.0, 4 / 6.0, 1 / 6.0};

    // Over a unit side: 30 times the products of two shapes, 3 times those of two slopes, and 6 times slope by shape.
    private static final double[][] MASS = {{4, 2, -1}, {2, 16, 2}, {-1, 2, 4}};
    private static final double[][] STIFFNESS = {{7, -8, 1}, {-8, 16, -8}, {1, -8, 7}};
    private static final double[][] MIXED = {{-3, -4, 1}, {4, 0, -4}, {-1, 4, 3}};

    /** The ends of the elements. */
    final double[] xi;

    final double[] eta;

    /** The unknown of each node, by ξ and then η. */
    final int[][] nodes;

    final double skew;
    private final double stretch;

    Patch(double[] xi, double[] eta, double skew, double stretch) {
        this.xi = xi;
        this.eta = eta;
        this.skew = skew;
        this.stretch = stretch;
        nodes = new int[2 * xi.length - 1][2 * eta.length - 1];
    }

    /** Lowers each unknown's entry to the first unknown that shares an element with it. */
    void widen(int[] first) {
        for (int i = 0; i + 2 < nodes.length; i += 2) {
            for (int j = 0; j + 2 < nodes[0].length; j += 2) {
                int least = Integer.MAX_VALUE;
                for (int n = 0; n < 9; n++) {
                    least = Math.min(least, nodes[i + n / 3][j + n % 3]);
                }
                for (int n = 0; n < 9; n++) {
                    int node = nodes[i + n / 3][j + n % 3];
                    first[node] = Math.min(first[node], least);
                }
            }
        }
    }

    /** Conduction and convection over the conductivity. Heat leaves with the metal at an end that lies downstream. */
    void addTo(ProfileMatrix matrix, double thermalLength) {
        double[][] along = new double[3][3];
        for (int i = 0; i + 1 < xi.length; i++) {
            double length = xi[i + 1] - xi[i];
            for (int n = 0; n < 9; n++) {
                double outflow = n == 8 && i + 2 == xi.length && xi[i + 1] > 0 ? 1 : 0;
                along[n / 3][n % 3] = (stretch + skew * skew / stretch) * STIFFNESS[n / 3][n % 3] / (3 * length)
                        + (outflow - MIXED[n / 3][n % 3] / 6) / thermalLength;
            }
            for (int j = 0; j + 1 < eta.length; j++) {
                addElement(matrix, i, j, along);
            }
        }
    }

    private void addElement(ProfileMatrix matrix, int i, int j, double[][] along) {
        double height = eta[j + 1] - eta[j];
        double lengthwise = height / 30;
        double crosswise = (xi[i + 1] - xi[i]) / (90 * stretch * height);
        double oblique = skew / (36 * stretch);
        for (int test = 0; test < 9; test++) {
            int p = test / 3;
            int r = test % 3;
            int row = nodes[2 * i + p][2 * j + r];
            for (int trial = 0; trial < 9; trial++) {
                int q = trial / 3;
                int s = trial % 3;
                matrix.add(
                        row,
                        nodes[2 * i + q][2 * j + s],
                        along[p][q] * lengthwise * MASS[r][s]
                                + crosswise * MASS[p][q] * STIFFNESS[r][s]
                                - oblique * (MIXED[p][q] * MIXED[s][r] + MIXED[q][p] * MIXED[r][s]));
            }
        }
    }

    /** No heat reaches ahead of the grid or below it. */
    double valueAt(double[] rise, double atXi, double atEta) {
        if (xi[0] < 0 && atXi < xi[0] || eta[0] < 0 && atEta < eta[0]) {
            return 0;
        }
        int i = element(xi, atXi);
        int j = element(eta, atEta);
        double[] alongXi = shapes((atXi - xi[i]) / (xi[i + 1] - xi[i]));
        double[] alongEta = shapes((atEta - eta[j]) / (eta[j + 1] - eta[j]));
        double value = 0;
        for (int n = 0; n < 9; n++) {
            int node = nodes[2 * i + n / 3][2 * j + n % 3];
            value += alongXi[n / 3] * alongEta[n % 3] * rise[node];
        }
        // A parabola through a steep tail dips a little below it.
        return Math.max(0, value);
    }

    /** The integral over η of the rise where the metal leaves. */
    double leaving(double[] rise) {
        double sum = 0;
        for (int j = 0; j + 1 < eta.length; j++) {
            for (int n = 0; n < 3; n++) {
                int node = nodes[nodes.length - 1][2 * j + n];
                sum += (eta[j + 1] - eta[j]) * WEIGHTS[n] * rise[node];
            }
        }
        return sum;
    }

    private static int element(double[] ends, double at) {
        int found = Arrays.binarySearch(ends, at);
        return Math.max(0, Math.min(ends.length - 2, found >= 0 ? found : -found - 2));
    }

    private static double[] shapes(double share) {
        double t = Math.max(0, Math.min(1, share));
        return new double[] {(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)};
    }
}
