package org.heatsheet.channel.elliptic;

import java.util.Arrays;
import java.util.Comparator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.heatsheet.NoConvergence;
import org.heatsheet.NoConvergence.Stage;

/** A basis in which a symmetric matrix is diagonal. Only the lower triangles of the matrices given are read. */
final class Eigenbasis {
    /** In descending order. */
    final double[] values;
    /** One in each row. */
    final double[][] vectors;

    private Eigenbasis(double[] values, double[][] vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    /** With orthonormal vectors. */
    static Eigenbasis of(double[][] symmetric) {
        SymmetricEigen eigen = new SymmetricEigen(mirrored(symmetric));
        Integer[] order = new Integer[symmetric.length];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparingDouble(i -> -eigen.values[i]));
        return new Eigenbasis(
                Arrays.stream(order).mapToDouble(i -> eigen.values[i]).toArray(),
                Arrays.stream(order).map(i -> eigen.vectors[i]).toArray(double[][]::new));
    }

    /** With vectors that also turn the positive definite {@code metric} into the identity. */
    static Eigenbasis of(double[][] symmetric, double[][] metric) {
        double[][] orthonormal = inverseFactor(metric);
        Eigenbasis turned = of(Dense.inBasis(orthonormal, symmetric));
        return new Eigenbasis(turned.values, Dense.times(turned.vectors, orthonormal));
    }

    /** L⁻¹, where the metric is L·Lᵀ. */
    private static double[][] inverseFactor(double[][] metric) {
        double[][] factor;
        try {
            factor = new CholeskyDecomposition(new Array2DRowRealMatrix(mirrored(metric), false), 0, 0)
                    .getL()
                    .getData();
        } catch (NonPositiveDefiniteMatrixException e) {
            throw new NoConvergence(Stage.EIGENVALUES);
        }
        double[][] inverse = new double[factor.length][factor.length];
        for (int i = 0; i < factor.length; i++) {
            inverse[i][i] = 1 / factor[i][i];
            for (int k = 0; k < i; k++) {
                Dense.add(-factor[i][k] / factor[i][i], inverse[k], inverse[i]);
            }
        }
        return inverse;
    }

    /** A copy that is symmetric to the last bit. */
    private static double[][] mirrored(double[][] lower) {
        double[][] full = new double[lower.length][lower.length];
        for (int i = 0; i < full.length; i++) {
            for (int j = 0; j <= i; j++) {
                full[i][j] = lower[i][j];
                full[j][i] = lower[i][j];
            }
        }
        return full;
    }
}
