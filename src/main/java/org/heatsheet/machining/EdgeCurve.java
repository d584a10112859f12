package org.heatsheet.machining;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.apache.commons.numbers.gamma.Erf;
import org.heatsheet.math.GaussRule;

/**
 * E(Fo), the warming of the middle of the cutting edge by the rake source: {@link Rectangle} at the origin. In the
 * spread v = 2√Fo its slope is √π erf(1/v) erf(α/v). Interrupted cutting lives on small increments of E, so these are
 * integrated directly and never found by subtraction.
 */
final class EdgeCurve {
    /** The slope at v = 0, which is its greatest. */
    static final double FIRST_SLOPE = sqrt(PI);

    private static final GaussRule PANEL = GaussRule.of(10);
    private static final GaussRule SHORT_PANEL = GaussRule.of(4);
    /** A stretch of v no longer than this share of its start is short. */
    private static final double SHORT = 1.0 / 16;

    private final double halfWidth;

    EdgeCurve(double halfWidth) {
        this.halfWidth = halfWidth;
    }

    static double spread(double fourier) {
        return 2 * sqrt(fourier);
    }

    double at(double fourier) {
        return fourier == Rectangle.STEADY
                ? Rectangle.at(0, 0, 0, 1, halfWidth, fourier)
                : gainOverSpread(0, spread(fourier));
    }

    /** E(start + duration) − E(start); the duration may be infinite. */
    double gain(double start, double duration) {
        double stretch =
                duration == Rectangle.STEADY ? duration : 2 * duration / (sqrt(start + duration) + sqrt(start));
        return duration == 0 ? 0 : gainOverSpread(spread(start), stretch);
    }

    /** The mean of E(start + duration) − E(start + t) over t in the duration, which is short beside the start. */
    double meanGainToEnd(double start, double duration) {
        return duration
                * SHORT_PANEL.integrate(
                        share -> share * slope(spread(start + share * duration)) / sqrt(start + share * duration),
                        0,
                        1);
    }

    /** dE/dv. */
    double slope(double v) {
        return FIRST_SLOPE * Erf.value(1 / v) * Erf.value(halfWidth / v);
    }

    /** The gain of E as the spread grows from {@code from} by {@code stretch}. */
    double gainOverSpread(double from, double stretch) {
        if (stretch <= from) {
            GaussRule rule = stretch <= SHORT * from ? SHORT_PANEL : PANEL;
            return stretch * rule.integrate(share -> slope(from + share * stretch), 0, 1);
        }
        double to = from + stretch;
        double v = max(from, min(to, min(1, halfWidth) / WarmingRectangle.ERF_SATURATES));
        double sum = FIRST_SLOPE * (v - from);
        double octavesEnd = min(to, max(1, halfWidth));
        while (v < octavesEnd) {
            double next = min(2 * v, octavesEnd);
            sum += PANEL.integrate(this::slope, v, next);
            v = next;
        }
        // Once the heat has spread beyond the source, the slope is smooth in 1/v all the way to the steady state.
        return v < to ? sum + PANEL.integrate(u -> slope(1 / u) / (u * u), 1 / to, 1 / v) : sum;
    }
}
