package org.heatsheet.machining;

import static java.lang.Math.sqrt;

/**
 * The chip on the rake face, or the part on the flank, as the tool sees it: the mean temperature rise of the contact
 * is {@code free − resistance · q}, where q is the flux that the tool draws from it.
 */
public final class SlidingContact {
    /** The rise in K if the tool drew no heat. */
    public final double free;
    /** In m²·K/W. */
    public final double resistance;

    public SlidingContact(double free, double resistance) {
        this.free = free;
        this.resistance = resistance;
    }

    /** Θ1 = Θd + 0.77 √(ω k l / V) / λ · (q1T − 1.3 q1); {@code time} is k l / V, which the chip spends in contact. */
    public static SlidingContact chip(
            double arrivingRise, double frictionFlux, double time, double conductivity, double diffusivity) {
        double perFlux = 0.77 * sqrt(diffusivity * time) / conductivity;
        return new SlidingContact(arrivingRise + perFlux * frictionFlux, 1.3 * perFlux);
    }

    /** Θ2 = Θd Td + 0.55 √(ω h / V) / λ · (q2T − 1.82 q2); {@code time} is h / V. */
    public static SlidingContact part(
            double arrivingRise, double frictionFlux, double time, double conductivity, double diffusivity) {
        double perFlux = 0.55 * sqrt(diffusivity * time) / conductivity;
        return new SlidingContact(arrivingRise + perFlux * frictionFlux, 1.82 * perFlux);
    }
}
