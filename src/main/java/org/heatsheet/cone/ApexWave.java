package org.heatsheet.cone;

import java.util.function.IntToDoubleFunction;

/**
 * When the wave from the apex passes a station. For n below 0.5 it is a front that no grid resolves. Two clocks time
 * it: the first minimum of Nu, and the time X/U in which the fastest fluid covers X. The second catches the wave's
 * leading edge, and still works when a strong field leaves Nu without a minimum.
 */
final class ApexWave {
    private static final double ARRIVES_IN_MINIMA = 1.5;
    private static final double LEAVES_IN_MINIMA = 3;
    private static final double LEAVES_IN_TRAVELS = 2;
    /** Near the apex the stations are further apart in ln X, which smears the wave forward by X to this power. */
    private static final double SMEARING = 0.15;

    private ApexWave() {}

    /** {@code nusselt} gives Nu at X for the time steps up to t. */
    static boolean isPassing(double x, double t, double fastestSteadyU, IntToDoubleFunction nusselt) {
        double travel = x / fastestSteadyU;
        double gone = LEAVES_IN_TRAVELS * travel;
        if (t >= travel * Math.pow(x, SMEARING) && t <= gone) {
            return true;
        }
        // A later minimum would be the grid's own ripple on a flow that has settled.
        double minimum = firstMinimum(nusselt, Math.min(t / ARRIVES_IN_MINIMA, gone));
        return minimum < t && t <= LEAVES_IN_MINIMA * minimum;
    }

    /** Its time, or infinity if there is none by {@code latest}. */
    private static double firstMinimum(IntToDoubleFunction byStep, double latest) {
        double here = byStep.applyAsDouble(1);
        for (int step = 1; RefinedScheme.time(step) <= latest; step++) {
            double next = byStep.applyAsDouble(step + 1);
            if (next > here) {
                return RefinedScheme.time(step);
            }
            here = next;
        }
        return Double.POSITIVE_INFINITY;
    }
}
