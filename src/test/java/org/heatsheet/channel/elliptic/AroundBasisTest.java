package org.heatsheet.channel.elliptic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AroundBasisTest {
    private static final int MOST_HARMONICS = 324;

    @Test
    void theFunctionsAreOrthonormalAndDIsDiagonalInThem() {
        IntStream.iterate(24, count -> count <= MOST_HARMONICS, count -> count + 4)
                .forEach(count -> {
                    AroundBasis basis = new AroundBasis(count);
                    for (int i = 0; i < basis.stiffness.length; i++) {
                        double[] unit = new double[basis.stiffness.length];
                        unit[i] = 1;
                        double[] harmonics = basis.harmonics(unit);
                        double[] curvature = new double[count];
                        Arrays.setAll(curvature, n -> 4.0 * n * n * harmonics[n] / (4.0 * count * count));
                        double[][] projected = basis.project(new double[][] {harmonics, curvature});
                        assertArrayEquals(unit, projected[0], 1e-9, count + " harmonics");
                        assertArrayEquals(
                                Dense.scaled(basis.stiffness[i] / (4.0 * count * count), unit), projected[1], 1e-9);
                    }
                });
    }

    /** 1 / h² on the ellipse ξ has the harmonics e^(−2nξ). */
    @Test
    void aFewFunctionsHoldTheTipOfTheFlattestEllipse() {
        AroundBasis basis = new AroundBasis(MOST_HARMONICS);
        assertEquals(64, basis.stiffness.length);
        for (double xi : new double[] {0.02, 0.05, 0.2}) {
            double[] tip = new double[MOST_HARMONICS];
            Arrays.setAll(tip, n -> Math.exp(-2 * n * xi));
            assertArrayEquals(tip, basis.harmonics(basis.project(new double[][] {tip})[0]), 1e-11);
        }
    }
}
