package org.heatsheet.math;

import static org.heatsheet.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.heatsheet.NoConvergence;
import org.junit.jupiter.api.Test;

class KronrodIntegralTest {
    @Test
    void integratesPowersToRounding() {
        for (int n = 0; n <= 31; n++) {
            int power = n;
            assertClose(1.0 / (n + 1), KronrodIntegral.of(x -> Math.pow(x, power), 0, 1), 3e-15);
        }
    }

    @Test
    void resolvesAPeakHoweverSmallItsIntegral() {
        double integral = KronrodIntegral.of(x -> 1e-200 / (1e-6 + x * x), -1, 0.3, 1);
        assertClose(2e-197 * Math.atan(1e3), integral, 1e-13);
    }

    @Test
    void givesUpOnWhatItCannotIntegrate() {
        assertThrows(NoConvergence.class, () -> KronrodIntegral.of(x -> 1 / x, 0, 1));
        assertThrows(NoConvergence.class, () -> KronrodIntegral.of(x -> Double.NaN, 0, 1));
    }
}
