package org.heatsheet.math;

/**
 * A matrix whose row i and column i start at the same place before the diagonal. It is factored without pivoting, which
 * is safe if its symmetric part is positive definite. Commons Math has only dense factorisations.
 */
public final class ProfileMatrix {
    private final int[] first;
    private final double[][] rows;

    /** Each ends with the diagonal. */
    private final double[][] columns;

    /** {@code first} gives where each row and column starts, and is kept. */
    public ProfileMatrix(int[] first) {
        this.first = first;
        rows = new double[first.length][];
        columns = new double[first.length][];
        for (int i = 0; i < first.length; i++) {
            rows[i] = new double[i - first[i]];
            columns[i] = new double[i - first[i] + 1];
        }
    }

    public void add(int row, int column, double value) {
        if (column < row) {
            rows[row][column - first[row]] += value;
        } else {
            columns[column][row - first[column]] += value;
        }
    }

    /** Replaces each column of {@code sides} by its solution, and the matrix by its factors, so it works once. */
    public void solve(double[][] sides) {
        factor();
        for (int i = 0; i < first.length; i++) {
            for (int j = first[i]; j < i; j++) {
                subtract(sides[i], rows[i][j - first[i]], sides[j]);
            }
        }
        for (int i = first.length - 1; i >= 0; i--) {
            double[] solved = sides[i];
            double inverse = 1 / columns[i][i - first[i]];
            for (int side = 0; side < solved.length; side++) {
                solved[side] *= inverse;
            }
            for (int j = first[i]; j < i; j++) {
                subtract(sides[j], columns[i][j - first[i]], solved);
            }
        }
    }

    private void factor() {
        for (int i = 0; i < first.length; i++) {
            double[] row = rows[i];
            double[] column = columns[i];
            int start = first[i];
            double diagonal = column[i - start];
            for (int j = start; j < i; j++) {
                double[] rowJ = rows[j];
                double[] columnJ = columns[j];
                int startJ = first[j];
                double lower = row[j - start];
                double upper = column[j - start];
                for (int k = Math.max(start, startJ); k < j; k++) {
                    lower -= row[k - start] * columnJ[k - startJ];
                    upper -= rowJ[k - startJ] * column[k - start];
                }
                lower /= columnJ[j - startJ];
                row[j - start] = lower;
                column[j - start] = upper;
                diagonal -= lower * upper;
            }
            column[i - start] = diagonal;
        }
    }

    private static void subtract(double[] from, double times, double[] other) {
        if (times != 0) {
            for (int i = 0; i < from.length; i++) {
                from[i] -= times * other[i];
            }
        }
    }
}
