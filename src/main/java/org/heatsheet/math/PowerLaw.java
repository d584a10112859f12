package org.heatsheet.math;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Least squares on logarithms for y = C·x1^m·x2^n…. Each point is the row y, x1, x2, … of positive numbers. */
public final class PowerLaw {
    /** Less spread than this, between values or between directions of columns, is rounding. */
    private static final double LEAST_SPREAD = 1e-10;

    private PowerLaw() {}

    public static boolean varies(double[][] points, int column) {
        for (double[] point : points) {
            if (Math.abs(point[column] / points[0][column] - 1) > LEAST_SPREAD) {
                return true;
            }
        }
        return false;
    }

    /**
     * C, the exponents, and R² of the logarithms. Every column must vary.
     *
     * @throws org.apache.commons.math3.linear.SingularMatrixException if one factor is a power law of the others
     */
    public static double[] fit(double[][] points) {
        int factors = points[0].length - 1;
        // Centred and scaled, so that one threshold tells dependent columns whatever their units.
        double[] mean = new double[factors + 1];
        double[] spread = new double[factors + 1];
        RealMatrix logs = new Array2DRowRealMatrix(points.length, factors + 1);
        for (int column = 0; column <= factors; column++) {
            RealVector values = new ArrayRealVector(points.length);
            for (int row = 0; row < points.length; row++) {
                values.setEntry(row, Math.log(points[row][column]));
                mean[column] += values.getEntry(row) / points.length;
            }
            spread[column] = values.mapSubtractToSelf(mean[column]).getNorm();
            logs.setColumnVector(column, values.mapDivideToSelf(spread[column]));
        }
        RealVector y = logs.getColumnVector(0);
        RealMatrix xs = logs.getSubMatrix(0, points.length - 1, 1, factors);
        RealVector slopes = new QRDecomposition(xs, LEAST_SPREAD).getSolver().solve(y);

        double[] fit = new double[factors + 2];
        double logC = mean[0];
        for (int factor = 1; factor <= factors; factor++) {
            fit[factor] = slopes.getEntry(factor - 1) * spread[0] / spread[factor];
            logC -= fit[factor] * mean[factor];
        }
        fit[0] = Math.exp(logC);
        double unexplained = xs.operate(slopes).getDistance(y);
        fit[factors + 1] = Math.max(0, 1 - unexplained * unexplained);
        return fit;
    }
}
