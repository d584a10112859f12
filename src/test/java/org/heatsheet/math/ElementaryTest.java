package org.heatsheet.math;

import static org.heatsheet.Close.assertClose;

import org.heatsheet.Sampler;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    @Test
    void asinhInvertsSinhFromTinyToHuge() {
        Sampler.forAll(1, 2000, s -> {
            double x = s.logBetween(1e-20, 700) * (s.random().nextBoolean() ? 1 : -1);
            assertClose(x, Elementary.asinh(Math.sinh(x)), 1e-15);
        });
    }

    @Test
    void hypotNeitherOverflowsNorUnderflows() {
        for (double scale : new double[] {0, 1e-300, 1, 1e300}) {
            assertClose(5 * scale, Elementary.hypot(3 * scale, -4 * scale), 1e-15);
        }
    }
}
