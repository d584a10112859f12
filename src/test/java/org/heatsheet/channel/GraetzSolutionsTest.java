package org.heatsheet.channel;

import static org.heatsheet.Close.assertClose;
import static org.heatsheet.Sampler.forAll;
import static org.heatsheet.channel.Graetz.Solution.COSINE;
import static org.heatsheet.channel.Graetz.Solution.EXACT;
import static org.heatsheet.channel.Graetz.Solution.PARABOLIC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleBinaryOperator;
import org.heatsheet.channel.Graetz.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The three solutions side by side. Figures with many digits are the cosine series summed in mpmath. */
class GraetzSolutionsTest {
    private static final double[] EXTREME_X = {0, Double.MIN_VALUE, 1e-308, 1e-30, 1e-8, 1, 100, Double.MAX_VALUE};
    private static final double[] EXTREME_R = {0, Double.MIN_VALUE, 1e-308, 1e-19, 0.5, Math.nextDown(1.0), 1};

    @ParameterizedTest
    @EnumSource
    void residualEqualsDifferencesOfItsOwnTheta(Solution solution) {
        forAll(1, 300, s -> {
            double x = s.logBetween(1e-4, 1);
            double r = s.between(0.02, 0.95);
            int terms = s.whole(1, 6);
            assertClose(
                    differenced((u, v) -> Graetz.theta(solution, u, v), x, r),
                    Graetz.residual(solution, x, r),
                    1e-4,
                    1e-3);
            assertClose(
                    differenced((u, v) -> Graetz.theta(solution, u, v, terms), x, r),
                    Graetz.residual(solution, x, r, terms),
                    1e-4,
                    1e-3);
        });
    }

    private static double differenced(DoubleBinaryOperator theta, double x, double r) {
        double dr = 2e-5;
        double dx = 1e-4 * x;
        double inner = theta.applyAsDouble(x, r - dr);
        double outer = theta.applyAsDouble(x, r + dr);
        double byX = (theta.applyAsDouble(x + dx, r) - theta.applyAsDouble(x - dx, r)) / (2 * dx);
        return (inner - 2 * theta.applyAsDouble(x, r) + outer) / (dr * dr)
                + (outer - inner) / (2 * dr * r)
                - (1 - r * r) * byX;
    }

    @Test
    void cosineSeriesAndErrorFunctionsAgreeWhereBothHold() {
        forAll(2, 1000, s -> {
            double x = s.logBetween(1e-4, GraetzCosine.SERIES_FROM);
            double r = s.random().nextBoolean() ? s.between(0, 1) : s.logBetween(1e-25, 1);
            assertEquals(Graetz.theta(COSINE, x, r, 200), Graetz.theta(COSINE, x, r), 1e-14);
            assertClose(Graetz.residual(COSINE, x, r, 200), Graetz.residual(COSINE, x, r), 1e-12, 1e-11);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "1.3389587769211976e-6, 0.000148235147519000503",
        "0.03148993209055467, -346.699560145134385",
        "0.9999725292994791, -1845.77984529531093"
    })
    void cosineResidualSurvivesTheCancellationOfItsLongestSum(double r, double expected) {
        assertClose(expected, Graetz.residual(COSINE, 0, r, 200), 1e-12, 1e-10);
    }

    @Test
    void cosineKeepsItsDigitsOneHairFromTheWall() {
        assertClose(9.1878835568714667e-20, Graetz.theta(COSINE, 2, 1 - 0x1p-50), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"1e-4, 0.45, 0.70", "0.01, 0.15, 0.44", "0.2, 0.13, 0.33", "0.5, 0.07, 0.165"})
    void approximationsErrAsDocumented(double x, double cosine, double parabolic) {
        assertEquals(cosine, largestError(COSINE, x), 0.005);
        assertEquals(parabolic, largestError(PARABOLIC, x), 0.005);
    }

    private static double largestError(Solution solution, double x) {
        double largest = 0;
        for (int i = 0; i <= 1000; i++) {
            double r = i / 1000.0;
            largest = Math.max(largest, Math.abs(Graetz.theta(solution, x, r) - Graetz.theta(EXACT, x, r)));
        }
        return largest;
    }

    @Test
    void valuesAtTheInlet() {
        for (Solution solution : Solution.values()) {
            assertEquals(solution == PARABOLIC ? 1.125 : 1, Graetz.theta(solution, 0, 0.5));
            assertEquals(0, Graetz.residual(solution, 0, 0.5));
        }
        assertEquals(1.125, Graetz.theta(PARABOLIC, 0, 0.5, 3));
    }

    @ParameterizedTest
    @EnumSource
    void wallIsZeroAndExtremesAreFinite(Solution solution) {
        for (double x : EXTREME_X) {
            assertEquals(0, Graetz.theta(solution, x, 1));
            assertEquals(0, Graetz.theta(solution, x, 1, 7));
            assertTrue(Graetz.bulk(x) >= 0 && Graetz.bulk(x) <= 1);
            assertTrue(x == 0 || Double.isFinite(Graetz.localNusselt(x) + Graetz.meanNusselt(x)));
            for (double r : EXTREME_R) {
                double sum = Graetz.theta(solution, x, r) + Graetz.theta(solution, x, r, 200);
                if (x > 0 || r < 1) {
                    sum += Graetz.residual(solution, x, r) + Graetz.residual(solution, x, r, 200);
                }
                assertTrue(Double.isFinite(sum), "X = " + x + ", R = " + r);
            }
        }
    }
}
