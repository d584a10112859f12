package org.heatsheet.machining;

/**
 * The temperature shape of a uniform rectangular heat source in an unbounded body,
 *
 * <pre>R(x, y, z) = ∫₀ᴸ du ∫₋α^α dw erfc(r / 2√Fo) / r,   r² = (x − u)² + y² + (z − w)².</pre>
 *
 * <p>The source lies in the plane y = 0. Lengths are in any one unit, and the Fourier number Fo is the diffusivity
 * times the time since switching on, over that unit squared. The means take the source's length as the unit, so
 * L = 1. Sides are positive and coordinates finite; Fo runs from 0, where R = 0, to {@link #STEADY}.
 */
public final class Rectangle {
    /** The Fourier number of a source that has always been on. */
    public static final double STEADY = Double.POSITIVE_INFINITY;

    private Rectangle() {}

    /** R at a point, for a source of length L and half-width α. */
    public static double at(double x, double y, double z, double length, double halfWidth, double fourier) {
        return fourier == STEADY
                ? SteadyRectangle.at(x, y, z, length, halfWidth)
                : WarmingRectangle.at(x, y, z, length, halfWidth, fourier);
    }

    /** The mean of R(x, 0, 0) over the source itself, 0 &lt; x &lt; 1. */
    public static double ownMean(double halfWidth, double fourier) {
        return fourier == STEADY ? SteadyRectangle.ownMean(halfWidth) : WarmingRectangle.ownMean(halfWidth, fourier);
    }

    /** The mean of R(0, y, 0) over 0 &lt; y &lt; {@code reach}: on a face at right angles that shares the edge. */
    public static double acrossMean(double reach, double halfWidth, double fourier) {
        return fourier == STEADY
                ? SteadyRectangle.acrossMean(reach, halfWidth)
                : WarmingRectangle.acrossMean(reach, halfWidth, fourier);
    }

    /** The mean of the steady R(x, 0, 0) over {@code from} &lt; x &lt; {@code to}, on or off the source. */
    public static double planeMean(double from, double to, double halfWidth) {
        return SteadyRectangle.planeMean(from, to, halfWidth);
    }
}
