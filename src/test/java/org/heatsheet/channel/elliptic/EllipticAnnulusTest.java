package org.heatsheet.channel.elliptic;

import static java.lang.Math.PI;
import static org.heatsheet.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.heatsheet.Sampler;
import org.heatsheet.math.GaussRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EllipticAnnulusTest {
    @Test
    void bothDescriptionsGiveTheSameEllipses() {
        Sampler.forAll(1, 100, random -> {
            double c = random.logBetween(1e-3, 1);
            double xi1 = random.logBetween(0.02, 4);
            double xi2 = xi1 + random.logBetween(0.01, 5);
            double a1 = c * Math.cosh(xi1);
            double b1 = c * Math.sinh(xi1);
            double a2 = c * Math.cosh(xi2);
            double quarter =
                    GaussRule.of(200).integrate(eta -> Math.hypot(a1 * Math.sin(eta), b1 * Math.cos(eta)), 0, PI / 2);
            for (var annulus :
                    new EllipticAnnulus[] {EllipticAnnulus.ofFoci(c, xi1, xi2), EllipticAnnulus.ofSemiAxes(a1, b1, a2)
                    }) {
                assertClose(c, annulus.c(), 1e-10);
                assertClose(xi1, annulus.xi1(), 1e-10);
                assertClose(xi2 - xi1, annulus.gap(), 1e-10);
                assertClose(a2, annulus.a2(), 1e-10);
                assertClose(c * Math.sinh(xi2), annulus.b2(), 1e-10);
                assertClose(PI * (a2 * c * Math.sinh(xi2) - a1 * b1), annulus.area(), 1e-10);
                assertClose(4 * quarter, annulus.perimeter(), 1e-10);
            }
        });
    }

    /** From SciPy: both separated equations as matrix eigenproblems, and the q at which their constants meet. */
    @ParameterizedTest
    @CsvSource({
        "0.02, 0.01, 0, 1, 6203.262142306656",
        "0.02, 0.01, 41, 13, 4017269.301965172",
        "0.02, 0.7, 50, 50, 21750.41712357092",
        "0.02, 5, 0, 50, 1.0641945656778562",
        "0.6, 0.01, 50, 1, 10604.128369539792",
        "0.6, 0.7, 16, 30, 2578.513118523746",
        "0.6, 5, 50, 50, 1.1872903249959028",
        "10, 0.01, 0, 50, 0.4934847790309262",
        "10, 0.7, 50, 1, 5.473033939439151e-06",
        "10, 5, 0, 1, 4.3676644499522094e-14"
    })
    void findsTheRootsAtTheCorners(double xi1, double gap, int n, int m, double q) {
        assertClose(q, EllipticAnnulus.ofFoci(1, xi1, xi1 + gap).root(n, m), 1e-10);
    }

    /** Root m of J_2n(x)·Y′_2n(x·e^Δ) = Y_2n(x)·J′_2n(x·e^Δ), from SciPy. */
    @ParameterizedTest
    @CsvSource({"0, 1, 0.5, 2.183908272201999", "3, 2, 1.5, 2.618549467395507", "7, 5, 0.1, 135.04593701063834"})
    void roundEllipsesHaveTheRootsOfBesselFunctions(int n, int m, double gap, double x) {
        double q = EllipticAnnulus.ofFoci(1, 10, 10 + gap).root(n, m);
        assertClose(x * x, 4 * q * Math.pow(Math.cosh(10), 2), 1e-8);
        assertClose(x * x, EllipticAnnulus.ofSemiAxes(1, 1, Math.exp(gap)).eigenvalue(n, m), 1e-12);
    }

    @Test
    void rootsRiseWithBothIndices() {
        Sampler.forAll(2, 30, random -> {
            double xi1 = random.logBetween(0.02, 10);
            var annulus = EllipticAnnulus.ofFoci(1, xi1, xi1 + random.logBetween(0.01, 5));
            int n = random.whole(0, 49);
            int m = random.whole(1, 49);
            assertTrue(annulus.root(n, m) < Math.min(annulus.root(n + 1, m), annulus.root(n, m + 1)));
        });
    }

    @Test
    void refusesWhatItCannotSolve() {
        assertThrows(IllegalArgumentException.class, () -> EllipticAnnulus.ofSemiAxes(1, 2, 3));
        assertThrows(IllegalArgumentException.class, () -> EllipticAnnulus.ofFoci(1, 2, 1));
        assertThrows(
                IllegalArgumentException.class,
                () -> EllipticAnnulus.ofFoci(1, 0.01, 1).root(0, 1));
        assertThrows(
                IllegalArgumentException.class,
                () -> EllipticAnnulus.ofFoci(1, 1, 7).root(0, 1));
        assertThrows(
                IllegalArgumentException.class,
                () -> EllipticAnnulus.ofFoci(1, 1, 2).root(51, 1));
    }
}
