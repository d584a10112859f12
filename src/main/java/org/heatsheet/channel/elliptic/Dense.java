package org.heatsheet.channel.elliptic;

/**
 * Products of plain arrays. Every inner loop runs along a row, where the compiler can use vector instructions; the
 * matrices of Commons Math walk down columns and take several times as long.
 */
final class Dense {
    private Dense() {}

    /** Over the length of {@code a}. Four running sums keep the processor from waiting on one. */
    static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    /** The sum of the products of like entries. Summing column by column is what lets the compiler use vectors. */
    static double dot(double[][] a, double[][] b) {
        double[] columns = new double[a[0].length];
        for (int i = 0; i < a.length; i++) {
            addProducts(a[i], b[i], columns);
        }
        double sum = 0;
        for (double column : columns) {
            sum += column;
        }
        return sum;
    }

    private static void addProducts(double[] a, double[] b, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i];
        }
    }

    /** The products of like entries. */
    static double[][] entrywise(double[][] a, double[][] b) {
        double[][] product = new double[a.length][a[0].length];
        for (int i = 0; i < a.length; i++) {
            addProducts(a[i], b[i], product[i]);
        }
        return product;
    }

    /** Adds {@code factor}·{@code term} to {@code sum}, which may be the longer. */
    static void add(double factor, double[] term, double[] sum) {
        for (int i = 0; i < term.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    static void add(double factor, double[][] term, double[][] sum) {
        for (int i = 0; i < term.length; i++) {
            add(factor, term[i], sum[i]);
        }
    }

    static double[] scaled(double factor, double[] vector) {
        double[] product = new double[vector.length];
        add(factor, vector, product);
        return product;
    }

    /** The combination of the rows of {@code matrix} with these weights. */
    static double[] times(double[] weights, double[][] matrix) {
        double[] sum = new double[matrix[0].length];
        int k = 0;
        for (; k < weights.length - 3; k += 4) {
            addFour(weights, matrix, k, sum);
        }
        for (; k < weights.length; k++) {
            add(weights[k], matrix[k], sum);
        }
        return sum;
    }

    private static void addFour(double[] weights, double[][] rows, int first, double[] sum) {
        double p = weights[first];
        double q = weights[first + 1];
        double r = weights[first + 2];
        double s = weights[first + 3];
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double[] d = rows[first + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
        }
    }

    static void addTwo(double p, double[] a, double q, double[] b, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += p * a[i] + q * b[i];
        }
    }

    static double[][] times(double[][] left, double[][] right) {
        double[][] product = new double[left.length][];
        for (int i = 0; i < left.length; i++) {
            product[i] = times(left[i], right);
        }
        return product;
    }

    static double[][] transposed(double[][] matrix) {
        double[][] transposed = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
    }

    /** T·S·Tᵀ: the symmetric matrix S in the basis that the rows of T make. */
    static double[][] inBasis(double[][] rows, double[][] symmetric) {
        return times(times(rows, symmetric), transposed(rows));
    }
}
