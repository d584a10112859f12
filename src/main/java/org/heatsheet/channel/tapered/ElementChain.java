package org.heatsheet.channel.tapered;

/**
 * Solves the linear equations of a row of elements by eliminating one element after another. Each coefficient may be a
 * block of several unknowns, one for each stage of a step.
 *
 * <p>An element's unknowns end with its left and right blocks, and its rows with the tests 1 − ξ and 1. Both tests
 * continue as 1 over all the elements to the left, so both take up the energy balance that those hand on.
 */
final class ElementChain {
    private final int block;
    private final int order;
    private final double[][][] rows;

    ElementChain(Mesh mesh, int block) {
        this.block = block;
        order = mesh.size * block;
        rows = new double[mesh.elements][order][order + 1];
    }

    /** A row to fill in before each solve, with its right-hand side last. */
    double[] row(int element, int row) {
        return rows[element][row];
    }

    /** Returns the coefficients for each place in a block; a singular system gives some that are not finite. */
    double[][] solve() {
        int last = rows.length - 1;
        for (int e = 0; e < last; e++) {
            eliminate(rows[e], order - block);
            handOn(rows[e], rows[e + 1]);
        }
        equilibrate(rows[last]);
        eliminate(rows[last], order);

        int size = order / block;
        double[][] solution = new double[block][rows.length * size];
        double[] unknowns = new double[order];
        for (int e = last; e >= 0; e--) {
            System.arraycopy(unknowns, order - 2 * block, unknowns, order - block, block);
            substitute(rows[e], e == last ? order : order - block, unknowns);
            for (int place = 0; place < block; place++) {
                for (int j = 0; j < size; j++) {
                    solution[place][e * size + j] = unknowns[j * block + place];
                }
            }
        }
        return solution;
    }

    /** Gaussian elimination of the first {@code count} unknowns, with pivots from the first {@code count} rows. */
    private void eliminate(double[][] matrix, int count) {
        int end = order + 1;
        for (int k = 0; k < count; k++) {
            double[] pivot = raisePivot(matrix, k, count);
            double inverse = 1 / pivot[k];
            pivot[k] = inverse;
            for (int i = k + 1; i < order; i++) {
                double[] row = matrix[i];
                double factor = row[k] * inverse;
                for (int j = k + 1; j < end; j++) {
                    row[j] -= factor * pivot[j];
                }
            }
        }
    }

    private static double[] raisePivot(double[][] matrix, int column, int count) {
        int best = column;
        for (int i = column + 1; i < count; i++) {
            if (Math.abs(matrix[i][column]) > Math.abs(matrix[best][column])) {
                best = i;
            }
        }
        double[] pivot = matrix[best];
        matrix[best] = matrix[column];
        matrix[column] = pivot;
        return pivot;
    }

    private void handOn(double[][] from, double[][] to) {
        int left = order - 2 * block;
        int right = order - block;
        for (int i = 0; i < 2 * block; i++) {
            double[] balance = from[right + i % block];
            double[] row = to[left + i];
            for (int j = 0; j < block; j++) {
                row[left + j] += balance[right + j];
            }
            row[order] += balance[order];
        }
    }

    /** Wall conditions and balances differ in size by many powers of ten, which would mislead the pivoting. */
    private void equilibrate(double[][] matrix) {
        for (double[] row : matrix) {
            double sum = 0;
            for (int j = 0; j < order; j++) {
                sum += Math.abs(row[j]);
            }
            double scale = 1 / sum;
            for (int j = 0; j <= order; j++) {
                row[j] *= scale;
            }
        }
    }

    private void substitute(double[][] matrix, int count, double[] unknowns) {
        for (int i = count - 1; i >= 0; i--) {
            double[] row = matrix[i];
            double sum = row[order];
            for (int j = order - 1; j > i; j--) {
                sum -= row[j] * unknowns[j];
            }
            unknowns[i] = sum * row[i];
        }
    }
}
