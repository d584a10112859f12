package org.heatsheet.channel;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.heatsheet.math.Cache;

/**
 * The Lévêque expansion of the Graetz problem near the inlet, where heat has reached only a thin layer at the wall:
 * Θ = Σ τᵏ f_k(ζ), with the layer's scale τ = (9X/2)^(1/3) and the depth ζ = (1 − R)/τ.
 */
final class GraetzLayer {
    private static final int ORDERS = 21;
    private static final int POINTS = 57;
    /** The depth ζ beyond which Θ is 1 to rounding: 1 − Θ falls about as exp(−ζ³). */
    private static final double EDGE = 4;

    private static final Cache<GraetzLayer> CACHE =
            new Cache<>(GraetzLayer.class, layer -> (long) Double.BYTES * (POINTS + 4) * (2 * POINTS + ORDERS + 4));
    private static final double[] NO_INPUTS = {};

    private final GraetzGrid grid = new GraetzGrid(POINTS, EDGE);
    /** f_k at the grid's points. */
    private final double[][] profiles = new double[ORDERS][];
    /** f_k′(0). */
    private final double[] wallSlopes = new double[ORDERS];

    /**
     * Solves f_k″ + 3ζ² f_k′ − 3kζ f_k = C_k − 1.5 ζ² [(k − 1) f_(k−1) − ζ f_(k−1)′] order by order. The wall's
     * curvature gives C_k = Σ_(j&lt;k) ζ^(k−1−j) f_j′, and the velocity profile's gives the bracket.
     */
    private GraetzLayer() {
        double[] curvature = new double[POINTS];
        double[] source = new double[POINTS];
        for (int k = 0; k < ORDERS; k++) {
            profiles[k] = solve(k, source);
            double[] slopes = grid.slopes(profiles[k]);
            wallSlopes[k] = slopes[0];
            for (int i = 0; i < POINTS; i++) {
                double zeta = grid.points[i];
                curvature[i] = zeta * curvature[i] + slopes[i];
                source[i] = curvature[i] - 1.5 * zeta * zeta * (k * profiles[k][i] - zeta * slopes[i]);
            }
        }
    }

    static GraetzLayer shared() {
        return CACHE.get(NO_INPUTS, GraetzLayer::new);
    }

    /** Collocation at the inner points, with f_k(0) = 0, and at the edge f_0 = 1 and the other f_k = 0. */
    private double[] solve(int k, double[] source) {
        int last = POINTS - 1;
        double[] profile = new double[POINTS];
        profile[last] = k == 0 ? 1 : 0;
        double[][] matrix = new double[last - 1][last - 1];
        double[] right = new double[last - 1];
        for (int i = 1; i < last; i++) {
            double zeta = grid.points[i];
            double drift = 3 * zeta * zeta;
            for (int j = 1; j < last; j++) {
                matrix[i - 1][j - 1] = grid.second[i][j] + drift * grid.first[i][j];
            }
            matrix[i - 1][i - 1] -= 3 * k * zeta;
            right[i - 1] = source[i] - (grid.second[i][last] + drift * grid.first[i][last]) * profile[last];
        }
        double[] inner = new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
        System.arraycopy(inner, 0, profile, 1, inner.length);
        return profile;
    }

    double theta(double x, double r) {
        double tau = scale(x);
        double zeta = (1 - r) / tau;
        if (zeta >= EDGE) {
            return 1;
        }
        // Summing the orders at the points first leaves one interpolation instead of one for each order.
        double[] sum = new double[POINTS];
        for (int k = ORDERS - 1; k >= 0; k--) {
            double[] profile = profiles[k];
            for (int i = 0; i < sum.length; i++) {
                sum[i] = sum[i] * tau + profile[i];
            }
        }
        return grid.interpolate(sum, zeta);
    }

    double bulk(double x) {
        return 1 - bulkDrop(scale(x));
    }

    /** 2 Σ f_k′(0) τ^(k−1)/Θb. */
    double localNusselt(double x) {
        double tau = scale(x);
        double sum = 0;
        for (int k = ORDERS - 1; k >= 0; k--) {
            sum = sum * tau + wallSlopes[k];
        }
        return 2 * sum / (tau * (1 - bulkDrop(tau)));
    }

    double meanNusselt(double x) {
        return -Math.log1p(-bulkDrop(scale(x))) / (2 * x);
    }

    /** 1 − Θb = (8/3) Σ f_k′(0) τ^(k+2)/(k + 2). */
    private double bulkDrop(double tau) {
        double sum = 0;
        for (int k = ORDERS - 1; k >= 0; k--) {
            sum = sum * tau + wallSlopes[k] / (k + 2);
        }
        return 8.0 / 3 * tau * tau * sum;
    }

    private static double scale(double x) {
        return Math.cbrt(4.5 * x);
    }
}
