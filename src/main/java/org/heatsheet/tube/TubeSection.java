package org.heatsheet.tube;

import static org.heatsheet.tube.BromwichParabola.NODES;

import org.apache.commons.math3.complex.Complex;

/**
 * One cross-section of Poiseuille flow that enters a round tube at a uniform temperature.
 *
 * <pre>
 * T_RR + T_R/R = (1 − R²) T_X,    T(0, R) = T_in,    T_R = Bi (T_f − T) at R = 1
 * </pre>
 *
 * <p>An infinite Bi holds the wall at T_f. As Bi falls to 0 the flux becomes uniform, so {@link #nusselt} and
 * {@link #profile} at Bi = 0 are those of a uniform flux. Results are good to about 1e-9.
 */
public final class TubeSection {
    /** Far nearer the inlet than any real tube can be measured. */
    public static final double SHORTEST = 1e-30;
    /** From here on the profile keeps its shape: the second mode has fallen below exp(−25) of the first. */
    private static final double DEVELOPED = 1;

    /** Below this Bi the film hides the fluid's own resistance in rounding, and the flux is as good as uniform. */
    private static final double NEARLY_UNIFORM = 1e-5;

    private final double x;
    /** The wall condition is fluxShare·U_R + heldShare·U = 1, for a rise U that stays finite at either end of Bi. */
    private final double fluxShare;

    private final double heldShare;
    private final TubeStretch stretch;
    /** The transform of the flux U_R at the wall, times the weights that invert it. */
    private final double[] fluxRe = new double[NODES];

    private final double[] fluxIm = new double[NODES];
    private final double flux;
    private final double bulk;
    private final double wallOverBulk;

    /** X = 2x/(Pe D) is finite and at least {@link #SHORTEST}, and Bi = hD/(2k) is from 0 to ∞. */
    public TubeSection(double x, double biot) {
        if (!(x >= SHORTEST && Double.isFinite(x) && biot >= 0)) {
            throw new IllegalArgumentException("X = " + x + " or Bi = " + biot + " is out of range");
        }
        this.x = x;
        fluxShare = 1 / (1 + biot);
        heldShare = biot > 1 ? 1 - fluxShare : biot * fluxShare;
        stretch = TubeStretch.around(Math.min(x, DEVELOPED));
        stretch.parabola.stepWeights(Math.min(x, DEVELOPED), fluxRe, fluxIm);
        double sum = 0;
        for (int k = 0; k < NODES; k++) {
            double re = fluxShare + heldShare * stretch.wall[k].getReal();
            double im = heldShare * stretch.wall[k].getImaginary();
            double scale = 1 / (re * re + im * im);
            double quotient = (fluxRe[k] * re + fluxIm[k] * im) * scale;
            fluxIm[k] = (fluxIm[k] * re - fluxRe[k] * im) * scale;
            fluxRe[k] = quotient;
            sum += quotient;
        }
        flux = sum;
        bulk = inverse(stretch.bulk);
        wallOverBulk = inverse(stretch.wall) - bulk;
    }

    /** The local Nusselt number on the diameter, 2 T_R/(T_wall − T_bulk). */
    public double nusselt() {
        return 2 * flux / wallOverBulk;
    }

    /** The number of transfer units from the inlet, ln((T_f − T_in)/(T_f − T_bulk)). */
    public double transferUnits() {
        double developedRate = 4 * heldShare / (fluxShare + 2 * heldShare / nusselt());
        return developedRate * Math.max(0, x - DEVELOPED) - Math.log1p(-heldShare * bulk);
    }

    /** The harmonic mean of {@link #nusselt} from the inlet. Under a uniform flux, it is on the mean T_wall − T_bulk. */
    public double meanNusselt() {
        if (heldShare > NEARLY_UNIFORM) {
            return 2 / (4 * x / transferUnits() - fluxShare / heldShare);
        }
        Complex[] integral = new Complex[NODES];
        for (int k = 0; k < NODES; k++) {
            integral[k] = stretch.wall[k].subtract(stretch.bulk[k]).divide(stretch.parabola.node(k));
        }
        return 2 * x / (inverse(integral) + wallOverBulk * Math.max(0, x - DEVELOPED));
    }

    /** (T − T_bulk)/(T_wall − T_bulk) at R, from 0 to 1. */
    public double profile(double r) {
        if (!(r >= 0 && r <= 1)) {
            throw new IllegalArgumentException("R must be from 0 to 1, not " + r);
        }
        Complex[] there = new Complex[NODES];
        for (int k = 0; k < NODES; k++) {
            there[k] = stretch.waves[k].at(1 - r);
        }
        // Rounding can take the untouched core just below the inlet's temperature.
        return (Math.max(0, inverse(there)) - bulk) / wallOverBulk;
    }

    /** The value at X of whatever has the transform {@code perUnitFlux}. */
    private double inverse(Complex[] perUnitFlux) {
        double sum = 0;
        for (int k = 0; k < NODES; k++) {
            sum += fluxRe[k] * perUnitFlux[k].getReal() - fluxIm[k] * perUnitFlux[k].getImaginary();
        }
        return sum;
    }
}
