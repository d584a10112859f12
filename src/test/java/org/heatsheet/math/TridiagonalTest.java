package org.heatsheet.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class TridiagonalTest {
    @Test
    void solvesOnlyTheRowsItIsGiven() {
        double[] right = {9, 4, 10, 14};
        Tridiagonal.solve(new double[] {0, 0, 1, 1}, new double[] {0, 2, 3, 4}, new double[] {0, 1, 1, 0}, right, 1, 3);
        assertArrayEquals(new double[] {9, 1, 2, 3}, right, 1e-15);
    }
}
