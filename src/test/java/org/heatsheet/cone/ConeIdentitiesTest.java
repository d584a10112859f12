package org.heatsheet.cone;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.heatsheet.Close.assertClose;
import static org.heatsheet.Method.MANUAL;
import static org.heatsheet.Method.REFINED;
import static org.heatsheet.cone.Cone.STEADY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heatsheet.Method;
import org.heatsheet.Sampler;
import org.heatsheet.math.GaussRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What follows from the equations, whatever the solver. */
class ConeIdentitiesTest {
    @Test
    void withoutAFieldTheSteadyLayerIsSelfSimilar() {
        Sampler.forAll(1, 100, random -> {
            double n = random.between(0, 8);
            double x = random.logBetween(0.01, 1);
            var cone = new Cone(steadyPrandtl(random), n, 0, REFINED);
            double friction = cone.friction(1, STEADY);
            double nusselt = cone.nusselt(1, STEADY);
            assertClose(friction * pow(x, (3 * n + 1) / 4), cone.friction(x, STEADY), 1e-12);
            assertClose(nusselt * pow(x, (n + 3) / 4), cone.nusselt(x, STEADY), 1e-12);
            assertClose(8 * friction / (3 * n + 9), cone.meanFriction(STEADY), 1e-6);
            assertClose(8 * nusselt / (n + 7), cone.meanNusselt(STEADY), 1e-6);
        });
    }

    @Test
    void theLayerCarriesAwayTheHeatThatTheWallGives() {
        Sampler.forAll(2, 60, random -> {
            double p = steadyPrandtl(random);
            double n = random.between(0, 8);
            var cone = new Cone(p, n, 0, REFINED);
            assertClose(cone.nusselt(1, STEADY), p * (5 * n + 7) / 4 * heatCarried(cone), 2e-5);
        });
    }

    /** The energy equation, integrated over the whole cone, holds with a field too. */
    @Test
    void theMeanNusseltNumberOfAnIsothermalConeIsTheHeatCarriedPastItsBase() {
        Sampler.forAll(3, 30, random -> {
            double p = steadyPrandtl(random);
            var cone = new Cone(p, 0, random.between(0, 10), REFINED);
            assertClose(cone.meanNusselt(STEADY), 2 * p * heatCarried(cone), 1e-4);
        });
    }

    @Test
    void aSteadyStationIsTheBaseOfAShorterCone() {
        Sampler.forAll(4, 30, random -> {
            double x = random.logBetween(0.01, 1);
            assertScales(random, steadyPrandtl(random), random.between(0, 2), 10, x, STEADY, 1e-4, 1e-6);
        });
    }

    /** From n = 0.5 on, where no wave comes from the apex. */
    @Test
    void aTransientStationIsTheBaseOfAShorterCone() {
        Sampler.forAll(5, 6, random -> {
            double x = random.logBetween(0.05, 1);
            double t = random.logBetween(0.5, 10);
            assertScales(random, timedPrandtl(random), random.between(0.5, 2), 5, x, t, 0.003, 1e-5);
        });
    }

    @Test
    void atFirstHeatOnlyConducts() {
        Sampler.forAll(6, 30, random -> {
            double p = timedPrandtl(random);
            double n = random.between(0, 2);
            double x = random.between(0.3, 1);
            double t = random.between(0.01, 0.02);
            // The field brakes the flow by a share of order Mt.
            var cone = new Cone(p, n, random.between(0, 0.05), REFINED);
            assertClose(x * sqrt(p / (PI * t)), cone.nusselt(x, t), 0.001);
            assertClose(2 * pow(x, n) * sqrt(t / PI) / (1 + sqrt(p)), cone.friction(x, t), 0.001);
        });
    }

    @Test
    void inTheEndTheFlowIsSteady() {
        Sampler.forAll(7, 5, random -> {
            double p = timedPrandtl(random);
            double x = random.between(0.2, 1);
            double y = random.between(0.2, 2) / sqrt(p);
            var cone = new Cone(p, random.between(0, 2), random.between(0, 5), REFINED);
            assertClose(cone.friction(x, STEADY), cone.friction(x, 1000), 0.001);
            assertClose(cone.nusselt(x, STEADY), cone.nusselt(x, 1000), 0.001);
            assertClose(cone.meanFriction(STEADY), cone.meanFriction(1000), 0.001);
            assertClose(cone.meanNusselt(STEADY), cone.meanNusselt(1000), 0.001);
            assertClose(cone.u(x, y, STEADY), cone.u(x, y, 1000), 0.001);
            assertClose(cone.v(x, y, STEADY), cone.v(x, y, 1000), 0.001);
            assertClose(cone.temperature(x, y, STEADY), cone.temperature(x, y, 1000), 0.001);
        });
    }

    @Test
    void theSteadyFluidRisesAndIsNoWarmerThanTheWall() {
        Sampler.forAll(8, 50, random -> {
            double n = random.between(0, 2);
            double x = random.logBetween(0.01, 1);
            var cone = new Cone(steadyPrandtl(random), n, random.between(0, 10), REFINED);
            assertTrue(cone.u(x, 0.01, STEADY) > 0);
            for (double y = 1e-6; y < 1e5; y *= 1.3) {
                double temperature = cone.temperature(x, y, STEADY);
                assertTrue(temperature >= 0 && temperature <= pow(x, n), "T = " + temperature + " at Y = " + y);
                assertTrue(cone.u(x, y, STEADY) >= 0);
            }
        });
    }

    @Test
    void aFieldLowersBothAndALargerPrandtlNumberTradesFrictionForHeat() {
        Sampler.forAll(9, 30, random -> {
            double p = random.logBetween(0.005, 900);
            double n = random.between(0, 2);
            double m = random.between(0, 9.9);
            double x = random.logBetween(0.01, 1);
            var cone = new Cone(p, n, m, REFINED);
            var braked = new Cone(p, n, m + 0.1, REFINED);
            var viscous = new Cone(1.1 * p, n, m, REFINED);
            assertTrue(braked.friction(x, STEADY) < cone.friction(x, STEADY));
            assertTrue(braked.nusselt(x, STEADY) < cone.nusselt(x, STEADY));
            assertTrue(viscous.friction(x, STEADY) < cone.friction(x, STEADY));
            assertTrue(viscous.nusselt(x, STEADY) > cone.nusselt(x, STEADY));
        });
    }

    @Test
    void theWallAndTheFarFieldMeetTheirConditions() {
        for (Method method : Method.values()) {
            var cone = new Cone(0.7, 0.5, 1, method);
            for (double t : new double[] {0.5, STEADY}) {
                assertEquals(0, cone.u(0.25, 0, t));
                assertEquals(0, cone.v(0.25, 0, t));
                assertClose(0.5, cone.temperature(0.25, 0, t), 1e-14);
                assertEquals(0, cone.u(0.25, Double.MAX_VALUE, t));
                assertEquals(0, cone.temperature(0.25, Double.MAX_VALUE, t));
                assertTrue(cone.v(0.25, 1000, t) < 0);
                assertEquals(cone.v(0.25, 1000, t), cone.v(0.25, Double.MAX_VALUE, t));
            }
        }
    }

    @Test
    void theLibraryRejectsWhatIsOutOfRange() {
        var cone = new Cone(0.7, 0, 0, REFINED);
        List<Executable> calls = List.of(
                () -> new Cone(Double.NaN, 0, 0, REFINED),
                () -> new Cone(0.7, 3, 1, REFINED),
                () -> new Cone(0.7, 3, 0, REFINED).friction(1, 1),
                () -> new Cone(0.7, 0, 6, MANUAL).friction(1, STEADY),
                () -> new Cone(200, 0, 0, REFINED).fieldSettling(0.01),
                () -> cone.nusselt(0.02, 1),
                () -> cone.meanNusselt(0),
                () -> cone.u(1, -1, STEADY),
                () -> cone.frictionSettling(1, 0.5));
        calls.forEach(call -> assertThrows(IllegalArgumentException.class, call));
    }

    /** With e = X^((1−n)/2): T(X, Y, t; M) = Xⁿ·T(1, Y/√e, t/e; Me), and U and V with the factors Xⁿe and 1/√e. */
    private static void assertScales(
            Sampler random, double p, double n, double mostM, double x, double t, double relative, double absolute) {
        double e = pow(x, (1 - n) / 2);
        double m = random.between(0, mostM / Math.max(1, e));
        var cone = new Cone(p, n, m, REFINED);
        var shorter = new Cone(p, n, m * e, REFINED);
        double scaledY = random.between(0.1, 2) / sqrt(p);
        double y = scaledY * sqrt(e);
        assertClose(shorter.temperature(1, scaledY, t / e), cone.temperature(x, y, t) / pow(x, n), relative, absolute);
        assertClose(shorter.u(1, scaledY, t / e), cone.u(x, y, t) / (pow(x, n) * e), relative, absolute);
        assertClose(shorter.v(1, scaledY, t / e), cone.v(x, y, t) * sqrt(e), relative, absolute);
    }

    /** ∫U·T dY at the base, on panels that double in width. */
    private static double heatCarried(Cone cone) {
        DoubleUnaryOperator flux = y -> cone.u(1, y, STEADY) * cone.temperature(1, y, STEADY);
        double sum = 0;
        for (double y = 1e-5; y < 1e4; y *= 2) {
            sum += GaussRule.of(8).integrate(flux, y, 2 * y);
        }
        return sum;
    }

    private static double steadyPrandtl(Sampler random) {
        return random.logBetween(0.005, 1000);
    }

    private static double timedPrandtl(Sampler random) {
        return random.logBetween(0.02, 100);
    }
}
