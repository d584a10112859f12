package org.heatsheet.machining;

import org.heatsheet.Method;

/**
 * The temperature shape T at the middle of the edge of a tool that cuts and idles in turn. Times are Fourier numbers
 * on the rake contact's length. In a continuous cut T follows E(Fo), which is {@link Rectangle} at the origin.
 *
 * <p>Refined, T is the sum of E over all switchings on less the same over all switchings off. By the manual's method
 * T decays by exp(−0.04 Fo) while idle, and each cut resumes on E where E equals the cooled value.
 *
 * <p>The work does not grow with the number of cycles. It holds for a half-width from 10⁻⁹ to 10⁹, a cut from 10⁻²⁰ to
 * 10²⁰, a pause from 0 to 10²⁰ and up to {@link #MOST_CYCLES}.
 */
public final class InterruptedCut {
    /** The number of the cycle that all later ones repeat. */
    public static final double SETTLED = Double.POSITIVE_INFINITY;
    /** Beyond this count a time in floating point no longer tells where in its cycle it lies. */
    public static final double MOST_CYCLES = 1e12;

    /** T has a square-root corner at each switching, so a time that misses one by rounding alone is moved onto it. */
    private static final double ROUNDING = 1e-15;

    private final double cut;
    private final double idle;
    private final EdgeHistory history;

    /** {@code halfWidth} is half the width of the cut, over the rake contact's length. */
    public InterruptedCut(Method method, double halfWidth, double cut, double idle) {
        this.cut = cut;
        this.idle = idle;
        EdgeCurve curve = new EdgeCurve(halfWidth);
        history = method == Method.MANUAL ? new ResumedCurve(curve, cut, idle) : new SummedPulses(curve, cut, idle);
    }

    /** T at the end of the cut of cycle 1, 2, … or {@link #SETTLED}. */
    public double peak(double cycle) {
        return history.cutting(cycle, cut);
    }

    /** T at the end of that cycle's pause. */
    public double trough(double cycle) {
        return history.idling(cycle, idle);
    }

    /** T at a time from the first entry. */
    public double at(double fourier) {
        double period = cut + idle;
        double phase = fourier % period;
        double cyclesDone = Math.rint((fourier - phase) / period);
        double rounding = ROUNDING * fourier;
        if (phase <= rounding && cyclesDone > 0) {
            return trough(cyclesDone);
        }
        return phase <= cut + rounding
                ? history.cutting(cyclesDone + 1, Math.min(phase, cut))
                : history.idling(cyclesDone + 1, phase - cut);
    }
}
