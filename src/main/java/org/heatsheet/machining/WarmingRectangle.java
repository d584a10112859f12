package org.heatsheet.machining;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.heatsheet.math.Elementary.hypot;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.heatsheet.math.GaussRule;

/**
 * {@link Rectangle} at a finite time. Heat released a time Fo ago has spread over a length v = 2√Fo, and
 * erfc(r / 2√Fo) / r = (2/√π) ∫ exp(−r²/v²) dv / v² up to that length. The exponential separates into one factor for
 * each direction, which leaves a single integral over v with a positive integrand: nothing cancels.
 */
final class WarmingRectangle {
    /** Beyond this argument erf is 1 to rounding. */
    static final double ERF_SATURATES = 6;

    private static final double ROOT_PI = sqrt(PI);
    private static final GaussRule PANEL = GaussRule.of(10);
    private static final GaussRule SLIVER = GaussRule.of(6);
    /** Two values of erfc whose exponents differ by less than this are too close to subtract. */
    private static final double SLIVER_EXPONENT = 0.1;
    /** The most that the exponent of exp(−gap²/v²) may change in one panel. */
    private static final double PANEL_EXPONENT = 5;

    private static final double NEGLIGIBLE_EXPONENT = 38;
    private static final double UNDERFLOW_EXPONENT = 746;
    private static final double NEGLIGIBLE_SHARE = 1e-17;

    private WarmingRectangle() {}

    static double at(double x, double y, double z, double length, double halfWidth, double fourier) {
        double along = max(-x, x - length);
        double sideways = abs(z) - halfWidth;
        double gap = hypot(hypot(max(along, 0), max(sideways, 0)), y);
        double finest = min(min(length, halfWidth), min(nonZero(y), min(nonZero(along), nonZero(sideways))));
        double widest = max(abs(y), max(along + length, abs(z) + halfWidth));
        DoubleUnaryOperator density =
                v -> strip(along / v, length / v) * strip(sideways / v, 2 * (halfWidth / v)) * exp(-square(y / v));
        return integrate(density, fourier, gap, finest, widest);
    }

    static double ownMean(double halfWidth, double fourier) {
        DoubleUnaryOperator density = v -> stripMean(1 / v) * ROOT_PI * Erf.value(halfWidth / v);
        return integrate(density, fourier, 0, min(1, halfWidth), max(1, halfWidth));
    }

    static double acrossMean(double reach, double halfWidth, double fourier) {
        DoubleUnaryOperator density =
                v -> PI / 2 * Erf.value(1 / v) * Erf.value(halfWidth / v) * gaussianMean(reach / v);
        return integrate(density, fourier, 0, min(1, min(reach, halfWidth)), max(1, max(reach, halfWidth)));
    }

    /**
     * (2/√π) ∫ density dv from 0 to 2√Fo. The density is smooth in 1/v above the {@code widest} length of the problem,
     * a polynomial well below the {@code finest}, and dies like exp(−gap²/v²). Between them it is taken by octaves.
     */
    private static double integrate(
            DoubleUnaryOperator density, double fourier, double gap, double finest, double widest) {
        double spread = 2 * sqrt(fourier);
        double top = min(spread, min(widest, Double.MAX_VALUE));
        double firstExponent = square(gap / top);
        if (!(firstExponent < UNDERFLOW_EXPONENT)) {
            return 0;
        }
        double sum = spread > top
                ? top * PANEL.integrate(t -> density.applyAsDouble(top / t) / (t * t), top / spread, 1)
                : 0;
        // Off the source there is no polynomial stretch: the exponential has to run out.
        double floor = max(gap > 0 ? 0 : finest / ERF_SATURATES, Double.MIN_NORMAL);
        double v = top;
        while (v > floor && v > NEGLIGIBLE_SHARE * sum) {
            double exponent = square(gap / v);
            if (exponent > firstExponent + NEGLIGIBLE_EXPONENT) {
                return 2 / ROOT_PI * sum;
            }
            double next = v * max(0.5, sqrt(exponent / (exponent + PANEL_EXPONENT)));
            sum += PANEL.integrate(density, next, v);
            v = next;
        }
        return 2 / ROOT_PI * (sum + SLIVER.integrate(density, 0, v));
    }

    /** ∫ exp(−s²) ds over a strip of this width whose nearer side is at {@code near}, negative if it covers 0. */
    private static double strip(double near, double width) {
        if (near <= 0) {
            return ROOT_PI / 2 * (Erf.value(-near) + (width > 2 * ERF_SATURATES ? 1 : Erf.value(near + width)));
        }
        if (width * (2 * near + width) < SLIVER_EXPONENT) {
            return SLIVER.integrate(s -> exp(-square(near + s)), 0, width);
        }
        return ROOT_PI / 2 * (Erfc.value(near) - Erfc.value(near + width));
    }

    /** The mean of {@link #strip} over the points of the strip itself. */
    private static double stripMean(double width) {
        return width < 1e-8 ? width : ROOT_PI * Erf.value(width) + expm1(-width * width) / width;
    }

    /** The mean of exp(−s²) over s from 0 to {@code end}. */
    private static double gaussianMean(double end) {
        return end < 1e-8 ? 1 : ROOT_PI / 2 * Erf.value(end) / end;
    }

    private static double nonZero(double length) {
        return length == 0 ? Double.POSITIVE_INFINITY : abs(length);
    }

    private static double square(double value) {
        return value * value;
    }
}
