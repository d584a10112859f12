package org.heatsheet.machining;

import static org.heatsheet.Close.assertClose;
import static org.heatsheet.machining.Rectangle.STEADY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heatsheet.Sampler;
import org.junit.jupiter.api.Test;

/** Figures were computed with mpmath. */
class RectangleTest {
    @Test
    void meansMatchQuadratureOfThePointValue() {
        assertClose(2.4476034711104489, Rectangle.ownMean(0.3, STEADY), 1e-14);
        assertClose(6.2319034726130841, Rectangle.planeMean(0, 1, 2.5), 1e-14);
        assertClose(0.9662737141100385, Rectangle.planeMean(1, 1.53, 0.3), 1e-13);
        assertClose(4.0562265584820755, Rectangle.planeMean(-0.53, 0, 2.5), 1e-13);
        assertClose(1.2777155960705238, Rectangle.acrossMean(0.4, 0.3, STEADY), 1e-14);
        assertClose(4.6729229719045232, Rectangle.acrossMean(0.4, 2.5, STEADY), 1e-14);
    }

    @Test
    void keepsItsDigitsWhereTheCornersCancel() {
        assertClose(1.0690461130522019e-5, Rectangle.at(3e5, 2e5, -1e5, 1, 2, STEADY), 1e-12);
        assertClose(6.6361820107720472e-10, Rectangle.at(0.5, 0, 3, 1, 1e-9, STEADY), 1e-12);
        assertClose(3.999999999998e-6, Rectangle.planeMean(1e6, 1e6 + 1, 2), 1e-12);
        assertClose(4.8121182298861452, Rectangle.planeMean(1, 1 + 0x1p-30, 2), 1e-12);
    }

    @Test
    void theTimeIntegralEndsAtTheClosedForms() {
        Sampler.forAll(1, 500, s -> {
            double alpha = s.logBetween(1e-8, 1e8);
            double reach = s.logBetween(1e-8, 1e8);
            double x = s.between(-1, 2) * reach;
            double y = s.whole(0, 1) * s.logBetween(1e-6, 1e3);
            double z = s.between(-2, 2) * alpha;
            assertClose(Rectangle.ownMean(alpha, STEADY), Rectangle.ownMean(alpha, 1e60), 1e-12);
            assertClose(Rectangle.acrossMean(reach, alpha, STEADY), Rectangle.acrossMean(reach, alpha, 1e60), 1e-12);
            assertClose(Rectangle.at(x, y, z, reach, alpha, STEADY), Rectangle.at(x, y, z, reach, alpha, 1e60), 1e-12);
        });
    }

    @Test
    void startsAsAPlaneSource() {
        assertEquals(0, Rectangle.at(0.5, 0, 0, 1, 2, 0));
        for (double fourier : new double[] {1e-300, 1e-30, 1e-4}) {
            double plane = 4 * Math.sqrt(Math.PI * fourier);
            assertClose(plane, Rectangle.at(0.5, 0, 0, 1, 2, fourier), 1e-13);
            assertClose(plane / 2, Rectangle.at(0, 0, 0, 1, 2, fourier), 1e-13);
            assertClose(plane - 4 * fourier, Rectangle.ownMean(2, fourier), 1e-13);
            assertClose(Math.PI * fourier / 0.4, Rectangle.acrossMean(0.4, 2, fourier), 1e-13);
        }
    }
}
