package org.heatsheet.machining;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import org.heatsheet.Method;

/**
 * Chip formation in turning and the heat that it releases, in SI and radians. The letters are those of the textbook:
 * the cut is a thick and b wide, the chip is k times thicker, it touches the rake face over a length l, and the worn
 * flank touches the part over a length h. The rake angle is gamma.
 */
public final class CuttingZone {
    /** The lower end of the range of σ for which {@link #preheating} was fitted. */
    public static final double LEAST_SIGMA = 0.001;
    /** The upper end of that range. */
    public static final double GREATEST_SIGMA = 0.15;

    private CuttingZone() {}

    /** l = 2a [k (1 − tan γ) + sec γ]. */
    public static double contactLength(double a, double k, double gamma) {
        return 2 * a * (k + (1 - k * sin(gamma)) / cos(gamma));
    }

    /** σ, which compares the time of one revolution with the time heat takes to cross the cut. */
    public static double sigma(double revolutionsPerSecond, double a, double diffusivity) {
        double millimetres = 1e3 * a;
        return 4.17e-9 * (60 * revolutionsPerSecond) * millimetres * millimetres / diffusivity;
    }

    /** c, the relative preheating of the layer by earlier revolutions; σ is held to the range of the fit. */
    public static double preheating(double sigma) {
        double shortfall = GREATEST_SIGMA - max(LEAST_SIGMA, min(GREATEST_SIGMA, sigma));
        return 0.23 * exp(-40 * shortfall * shortfall);
    }

    /** Φ = asin(cos γ / √(k² − 2k sin γ + 1)), written with atan, which keeps its digits near 90°. */
    public static double shearAngle(double k, double gamma) {
        return atan(cos(gamma) / abs(k - sin(gamma)));
    }

    /** b′, the share of the heat of shear that leaves with the chip. */
    public static double chipShare(double k, double peclet) {
        return 1 / (1 + 1.5 * k / sqrt(peclet));
    }

    /** Td = √(1 + u) − √u, the share of the shear temperature that is left under the flank. */
    public static double flankCarryOver(double u) {
        return 1 / (sqrt(1 + u) + sqrt(u));
    }

    /** Pn0 = Pz0 tan(atan μ − γ), the thrust that goes with a main force under Coulomb friction on the rake. */
    public static double thrust(double mainForce, double friction, double gamma) {
        double slope = tan(gamma);
        return mainForce * (friction - slope) / (1 + friction * slope);
    }

    /** Pz0 sin γ + Pn0 cos γ, the friction force on the rake face. */
    public static double rakeFriction(double mainForce, double thrust, double gamma) {
        return mainForce * sin(gamma) + thrust * cos(gamma);
    }

    /** Pz0 (k − sin γ) − Pn0 cos γ: times the chip's speed, it is the power spent in shear. */
    public static double shearEffort(double mainForce, double thrust, double k, double gamma) {
        return mainForce * k - rakeFriction(mainForce, thrust, gamma);
    }

    /** q2T, from the friction power per unit of flank contact. Refined, it is the peak of a half-Gaussian. */
    public static double flankFrictionFlux(Method method, double meanFlux) {
        return (method == Method.MANUAL ? 1 : 2) * sqrt(3 / PI) * meanFlux;
    }
}
