package org.heatsheet.model.solving;

import static org.heatsheet.units.Units.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.junit.jupiter.api.Test;

class SensitivityTest {
    /** For an x from 0 to 4. */
    private static double slope(DoubleUnaryOperator function, double at) {
        var model = new ModelBuilder("common");
        Scalar x = model.input("x", NONE).between(0, 4).add();
        Scalar y = model.result("y", NONE, "x", c -> function.applyAsDouble(c.get(x)))
                .add();
        var c = new Case(model.build());
        c.give(x, at);
        return new Sensitivity(c, y, x, 0.1).slope();
    }

    @Test
    void isCentralInsideTheRangeAndOneSidedAtItsEnds() {
        assertEquals(Math.exp(2), slope(Math::exp, 2), 1e-6);
        assertEquals(1, slope(Math::exp, 0), 1e-6);
        assertEquals(Math.exp(4), slope(Math::exp, 4), 1e-5);
    }

    @Test
    void isZeroAtAPeakAndTheMeanAtABend() {
        assertEquals(0, slope(x -> (x - 2) * (x - 2), 2), 1e-9);
        assertEquals(1.5, slope(x -> Math.max(0, 3 * (x - 2)), 2), 1e-9);
    }

    @Test
    void anEdgeThatHasNoSlopeGivesTheChangeOverTheTolerance() {
        assertEquals(Math.sqrt(0.1) / 0.1, slope(Math::sqrt, 0), 1e-9);
        assertEquals(51, slope(x -> x == 0 ? 0 : 5 + x, 0), 1e-9);
    }

    @Test
    void aJumpBetweenTwoFitsIsNoSlope() {
        assertEquals(1, slope(x -> x <= 2 ? x : 5 + 2 * x, 2), 1e-9);
        assertEquals(2, slope(x -> x < 2 ? x : 5 + 2 * x, 2), 1e-9);
    }
}
