package org.heatsheet.machining;

import static org.heatsheet.Close.assertClose;
import static org.heatsheet.machining.InterruptedCut.SETTLED;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.heatsheet.Method;
import org.heatsheet.Sampler;
import org.junit.jupiter.api.Test;

/** The short cuts through many cycles, against going through them one by one. */
class InterruptedCutTest {
    @Test
    void refinedIsTheSumOverAllSwitchings() {
        Sampler.forAll(1, 20, random -> {
            double alpha = random.logBetween(0.1, 50);
            double cut = random.logBetween(1e-4, 1e3);
            double period = cut * (1 + random.logBetween(1e-3, 100));
            int cycles = (int) random.logBetween(2, 2000);
            double peak = 0;
            double trough = 0;
            for (int i = 0; i < cycles; i++) {
                peak += edge(alpha, i * period + cut) - edge(alpha, i * period);
                trough += edge(alpha, (i + 1) * period) - edge(alpha, (i + 1) * period - cut);
            }
            var history = new InterruptedCut(Method.REFINED, alpha, cut, period - cut);
            assertClose(peak, history.peak(cycles), 1e-10);
            assertClose(trough, history.trough(cycles), 1e-10);
        });
    }

    @Test
    void theManualResumesEachCutWhereThePauseLeftIt() {
        Sampler.forAll(2, 10, random -> {
            double alpha = random.logBetween(0.1, 50);
            double cut = random.logBetween(1e-4, 100);
            int cycles = random.whole(200, 900);
            double idle = random.logBetween(0.1, 100) / cycles;
            double start = 0;
            for (int i = 1; i < cycles; i++) {
                double cooled = edge(alpha, start + cut) * Math.exp(-0.04 * idle);
                start = new BrentSolver(1e-15, 0, 0)
                        .solve(200, fourier -> edge(alpha, fourier) - cooled, start / 2, start + cut);
            }
            assertClose(
                    edge(alpha, start + cut), new InterruptedCut(Method.MANUAL, alpha, cut, idle).peak(cycles), 1e-10);
        });
    }

    @Test
    void peaksRiseFromTheFirstToTheSettledOneOverTheWholeRange() {
        Sampler.forAll(3, 200, random -> {
            double alpha = orAnEnd(random, 1e-9, 1e9);
            double cut = orAnEnd(random, 1e-20, 1e20);
            var history = new InterruptedCut(
                    random.oneOf(List.of(Method.values())), alpha, cut, orAnEnd(random, 1e-20, 1e20));
            double cycle = Math.rint(orAnEnd(random, 1, InterruptedCut.MOST_CYCLES));
            assertRising(edge(alpha, cut), history.peak(cycle), history.peak(SETTLED), edge(alpha, Rectangle.STEADY));
            assertRising(0, history.trough(SETTLED), history.peak(SETTLED));
        });
    }

    private static double edge(double alpha, double fourier) {
        return Rectangle.at(0, 0, 0, 1, alpha, fourier);
    }

    private static double orAnEnd(Sampler random, double low, double high) {
        return random.whole(0, 4) == 0 ? random.oneOf(List.of(low, high)) : random.logBetween(low, high);
    }

    private static void assertRising(double... values) {
        for (int i = 1; i < values.length; i++) {
            assertTrue(values[i - 1] <= values[i] * (1 + 1e-9), values[i - 1] + " > " + values[i]);
        }
    }
}
