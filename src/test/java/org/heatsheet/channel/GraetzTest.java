package org.heatsheet.channel;

import static org.heatsheet.Close.assertClose;
import static org.heatsheet.Sampler.forAll;
import static org.heatsheet.channel.Graetz.Solution.EXACT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.heatsheet.math.Cache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact solution. Figures with many digits come from Kummer's function in mpmath, at 30 digits. */
class GraetzTest {
    @ParameterizedTest
    @CsvSource({
        "2, 10.6733795380537356, 0.58876215361124826",
        "199, 798.666688144743681, -0.0330672430730573041",
        "500, 2002.66667297143426, 0.0179156642056922731",
        "1000, 4002.66666917093451, 0.0112911538779129411"
    })
    void modesMatchKummersFunction(int n, double root, double coefficient) {
        assertClose(root, Graetz.root(n), 1e-14);
        assertClose(coefficient, Graetz.coefficient(n), 1e-12);
    }

    @Test
    void everyRootIsFoundInItsPlaceAndCoefficientsAlternate() {
        for (int n = 0; n <= Graetz.MAX_MODE; n++) {
            double excess = Graetz.root(n) - (4 * n + 8.0 / 3);
            assertTrue(excess > 0 && excess < 0.04, "n = " + n);
            assertEquals(n % 2 == 0, Graetz.coefficient(n) > 0, "n = " + n);
        }
    }

    @Test
    void bulkWeightsAddUpToOne() {
        var series = GraetzSeries.shared();
        assertClose(0.7487746, series.mode(0).wallFlux, 1e-7);
        double sum = 0;
        for (int n = 0; n < 200; n++) {
            sum += 8 * series.mode(n).wallFlux / series.mode(n).rate();
        }
        // G_n tends to 1.01279 ε^(−1/3), so the rest of the sum is close to an integral.
        double tail = 1.5 * 1.01279 * Math.pow(4 * 199.5 + 8.0 / 3, -4.0 / 3);
        assertClose(1, sum + tail, 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.14960333875736864, 0.999147417061952871", "1.4248307615581982e-5, 1.5e-8, 0.999998220560339606"})
    void longestPartialSum(double x, double r, double expected) {
        assertClose(expected, Graetz.theta(EXACT, x, r, 200), 1e-12);
    }

    @Test
    void partialSumIsNotClipped() {
        assertClose(1.4764354, Graetz.theta(EXACT, 0, 0, 1), 1e-7);
    }

    @Test
    void keepsItsDigitsOneHairFromTheWall() {
        assertClose(5.9071827874604488e-22, Graetz.theta(EXACT, 2, 1 - 0x1p-50), 1e-12);
    }

    @Test
    void thetaLiesInTheUnitRangeAndNeverRises() {
        forAll(1, 3000, s -> {
            double x = s.logBetween(1e-8, 10);
            double r = 1 - s.logBetween(1e-6, 1);
            double theta = Graetz.theta(EXACT, x, r);
            assertTrue(theta >= 0 && theta <= 1);
            assertTrue(Graetz.theta(EXACT, x * s.between(1, 2), r) <= theta + 1e-12);
            assertTrue(Graetz.theta(EXACT, x, s.between(r, 1)) <= theta + 1e-12);
        });
    }

    @Test
    void bulkAndNusseltNumbersFallAndTheMeanIsTheGreater() {
        forAll(2, 1000, s -> {
            double x = s.logBetween(1e-8, 10);
            double further = x * s.between(1.001, 2);
            assertTrue(Graetz.bulk(further) < Graetz.bulk(x));
            assertTrue(Graetz.localNusselt(further) <= Graetz.localNusselt(x) + 1e-14);
            assertTrue(Graetz.meanNusselt(further) < Graetz.meanNusselt(x));
            assertTrue(Graetz.meanNusselt(x) > Graetz.localNusselt(x));
        });
    }

    @Test
    void heatBalanceTiesBulkToBothNusseltNumbers() {
        forAll(3, 500, s -> {
            double x = s.logBetween(1e-8, 2);
            double h = 1e-4 * x;
            double slope = (Graetz.bulk(x + h) - Graetz.bulk(x - h)) / (2 * h);
            assertClose(-2 * Graetz.localNusselt(x) * Graetz.bulk(x), slope, 1e-6);
            assertClose(Math.exp(-2 * x * Graetz.meanNusselt(x)), Graetz.bulk(x), 1e-13);
        });
    }

    @Test
    void bulkIsTheQuadratureOfTheta() {
        var rules = new GaussIntegratorFactory();
        forAll(4, 100, s -> {
            double x = s.logBetween(1e-8, 5);
            double core = Math.max(0, 1 - 8 * Math.cbrt(x));
            double layer = rules.legendre(60, core, 1).integrate(r -> 4 * Graetz.theta(EXACT, x, r) * (1 - r * r) * r);
            assertClose(core * core * (2 - core * core) + layer, Graetz.bulk(x), 1e-12);
        });
    }

    @Test
    void nusseltNumbersReachTheirAsymptotes() {
        assertClose(3.6567935, Graetz.localNusselt(1e308), 2e-8);
        assertClose(3.6567935, Graetz.meanNusselt(1e308), 2e-8);
        assertClose(1.3565975e4 - 1.2, Graetz.localNusselt(1e-12), 1e-7);
        assertClose(2.0348962e4 - 1.2, Graetz.meanNusselt(1e-12), 1e-7);
        assertClose(1.3565975e100, Graetz.localNusselt(1e-300), 1e-7);
        assertClose(2.0348962e100, Graetz.meanNusselt(1e-300), 1e-7);
    }

    @Test
    void seriesAndBoundaryLayerAgreeWhereBothHold() {
        var series = GraetzSeries.shared();
        var layer = GraetzLayer.shared();
        forAll(5, 500, s -> {
            double x = s.oneOf(List.of(s.logBetween(1e-4, Graetz.SERIES_FROM), 5e-4, Graetz.SERIES_FROM));
            double r = s.between(0, 1);
            assertEquals(series.theta(x, r, 200), layer.theta(x, r), 2e-13);
            assertEquals(Graetz.theta(EXACT, x, r, 200), Graetz.theta(EXACT, x, r), 2e-13);
            assertClose(series.bulk(x), layer.bulk(x), 1e-13);
            assertClose(series.localNusselt(x), layer.localNusselt(x), 1e-12);
            assertClose(series.meanNusselt(x), layer.meanNusselt(x), 1e-12);
        });
    }

    @Test
    void resultsDependOnNeitherOrderNorCacheNorThread() {
        record Point(double x, double r) {
            double theta() {
                return Graetz.theta(EXACT, x, r);
            }
        }
        var points = new ArrayList<Point>();
        forAll(6, 200, s -> points.add(new Point(s.logBetween(1e-5, 1), s.between(0.8, 1))));
        var inOrder = points.stream().collect(Collectors.toMap(point -> point, Point::theta));
        Collections.shuffle(points, new Random(6));
        Cache.clearAll();
        assertEquals(inOrder, points.parallelStream().collect(Collectors.toMap(point -> point, Point::theta)));
    }

    @Test
    void argumentsOutOfRangeAreRejected() {
        assertThrows(IllegalArgumentException.class, () -> Graetz.theta(EXACT, -1, 0.5));
        assertThrows(IllegalArgumentException.class, () -> Graetz.theta(EXACT, 1, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Graetz.theta(EXACT, 1, 0.5, 201));
        assertThrows(IllegalArgumentException.class, () -> Graetz.residual(EXACT, 0, 1));
        assertThrows(IllegalArgumentException.class, () -> Graetz.bulk(Double.POSITIVE_INFINITY));
        assertThrows(IllegalArgumentException.class, () -> Graetz.localNusselt(0));
        assertThrows(IllegalArgumentException.class, () -> Graetz.meanNusselt(0));
        assertThrows(IllegalArgumentException.class, () -> Graetz.root(1001));
    }
}
