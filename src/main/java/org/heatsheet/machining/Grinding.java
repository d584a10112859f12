package org.heatsheet.machining;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

/** The contact of a grinding wheel as a uniform {@link BandSource}, in SI. */
public final class Grinding {
    private Grinding() {}

    public static double contactLength(double depth, double wheelDiameter) {
        return sqrt(depth * wheelDiameter);
    }

    /** The tangential force that spends {@code specificEnergy}, in J/m³, on the metal removed. */
    public static double force(double specificEnergy, double depth, double width, double workSpeed, double wheelSpeed) {
        return specificEnergy * depth * width * workSpeed / wheelSpeed;
    }

    /** q l / 2πλ, in K: the rise that B multiplies, in an unbounded body. */
    public static double scale(double flux, double length, double conductivity) {
        return flux * length / (2 * PI * conductivity);
    }

    /** The limit of the highest B as Pe grows: 2√(π/Pe). */
    public static double fastPeak(double peclet) {
        return 2 * sqrt(PI / peclet);
    }
}
