package org.heatsheet.machining;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

import org.apache.commons.numbers.gamma.Erf;

/**
 * How the flux f(u) of a moving source varies from its leading edge, u = 0, to its trailing edge, u = 1. The highest
 * value of f is 1.
 */
public final class FluxLaw {
    /** Where the flux is highest. */
    public enum Shape {
        /** f = 1. */
        UNIFORM,
        /** f = exp(−k0 u²). */
        LEADING,
        /** f = exp(−k0 (1 − u)²). */
        TRAILING
    }

    /** The concentration k0 that the course uses. */
    public static final double USUAL_CONCENTRATION = 3;
    /** The highest k0: the flux then falls by a factor of e within a thousandth of the source. */
    public static final double MOST_CONCENTRATION = 1e6;

    public static final FluxLaw UNIFORM = new FluxLaw(Shape.UNIFORM, 0);

    /** exp(−x) is 0 in double precision for any larger x. */
    static final double UNDERFLOW_EXPONENT = 746;

    final Shape shape;
    final double concentration;
    // f underflows outside [from, to]. Integrating over that part alone keeps a narrow bell in sight.
    final double from;
    final double to;
    private final double centre;

    private FluxLaw(Shape shape, double concentration) {
        this.shape = shape;
        this.concentration = concentration;
        centre = shape == Shape.TRAILING ? 1 : 0;
        double reach = sqrt(UNDERFLOW_EXPONENT / concentration);
        from = Math.max(0, centre - reach);
        to = Math.min(1, centre + reach);
    }

    /** @throws IllegalArgumentException unless {@code concentration} is from 0 to {@link #MOST_CONCENTRATION} */
    public static FluxLaw of(Shape shape, double concentration) {
        if (!(concentration >= 0 && concentration <= MOST_CONCENTRATION)) {
            throw new IllegalArgumentException("k0 = " + concentration + " is not from 0 to " + MOST_CONCENTRATION);
        }
        return shape == Shape.UNIFORM || concentration == 0 ? UNIFORM : new FluxLaw(shape, concentration);
    }

    /** The mean of f over the source. */
    public double mean() {
        double root = sqrt(concentration);
        return isUniform() ? 1 : sqrt(PI) / 2 * Erf.value(root) / root;
    }

    boolean isUniform() {
        return shape == Shape.UNIFORM;
    }

    /** ln f(u), so that a kernel can add its own exponent and call exp once. */
    double logAt(double u) {
        return -concentration * (u - centre) * (u - centre);
    }
}
