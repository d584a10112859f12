package org.heatsheet.machining;

/**
 * How the mean temperature rises of the rake contact (1) and the flank contact (2) follow from the fluxes that enter
 * the tool there: Θ1 = r11 q1 + r12 q2 and Θ2 = r21 q1 + r22 q2, with each r in m²·K/W. Setting them equal to those
 * of the two {@link SlidingContact}s gives the fluxes.
 */
public final class ToolResponse {
    private final double r11;
    private final double r12;
    private final double r21;
    private final double r22;

    /** A dry tool has r11 = M1 l / λ, r12 = N2 h / λ, r21 = N1 l / λ and r22 = M2 h / λ. */
    public ToolResponse(double r11, double r12, double r21, double r22) {
        this.r11 = r11;
        this.r12 = r12;
        this.r21 = r21;
        this.r22 = r22;
    }

    /** The response under a coolant that takes a1 Θ1 + c2 Θ2 off the rake's rise and c1 Θ1 + a2 Θ2 off the flank's. */
    public ToolResponse cooled(double a1, double c1, double a2, double c2) {
        double determinant = (1 + a1) * (1 + a2) - c1 * c2;
        return new ToolResponse(
                ((1 + a2) * r11 - c2 * r21) / determinant,
                ((1 + a2) * r12 - c2 * r22) / determinant,
                ((1 + a1) * r21 - c1 * r11) / determinant,
                ((1 + a1) * r22 - c1 * r12) / determinant);
    }

    public double rakeRise(double q1, double q2) {
        return r11 * q1 + r12 * q2;
    }

    public double flankRise(double q1, double q2) {
        return r21 * q1 + r22 * q2;
    }

    /** q1 with both contacts in balance. */
    public double rakeFlux(SlidingContact chip, SlidingContact part) {
        return (chip.free * (r22 + part.resistance) - r12 * part.free) / determinant(chip, part);
    }

    /** q1 for a known q2, which is 0 on a sharp tool. */
    public double rakeFlux(SlidingContact chip, double q2) {
        return (chip.free - r12 * q2) / (r11 + chip.resistance);
    }

    /** q2 for a known q1. */
    public double flankFlux(SlidingContact part, double q1) {
        return (part.free - r21 * q1) / (r22 + part.resistance);
    }

    /** False if the contacts warm each other more than themselves, which fitted coefficients can imply. */
    public boolean isPhysical(SlidingContact chip, SlidingContact part) {
        return determinant(chip, part) > 0;
    }

    private double determinant(SlidingContact chip, SlidingContact part) {
        return (r11 + chip.resistance) * (r22 + part.resistance) - r12 * r21;
    }
}
