package org.heatsheet.field;

/** A steady cut and its heat sources, in SI and radians. The powers are per unit width. It is filled in once. */
public final class CutProblem {
    public double thickness;

    /** Of a contact in the middle of a long edge. One that starts at the tool's nose is half of one twice as wide. */
    public double width;

    public double rakeLength;

    /** 0 for a sharp tool. */
    public double flankLength;

    public double chipRatio;
    public double speed;
    public double rakeAngle;
    public double shearAngle;
    public double wedgeAngle;
    public double workConductivity;
    public double workDiffusivity;
    public double toolConductivity;
    public double shearPower;
    public double rakePower;
    public double flankPower;

    /** Whether the rake friction is uniform only over the first half of the contact, and then falls to zero. */
    public boolean sticking;

    /** Equal for equal problems. */
    public double[] key() {
        return new double[] {
            thickness,
            width,
            rakeLength,
            flankLength,
            chipRatio,
            speed,
            rakeAngle,
            shearAngle,
            wedgeAngle,
            workConductivity,
            workDiffusivity,
            toolConductivity,
            shearPower,
            rakePower,
            flankPower,
            sticking ? 1 : 0
        };
    }

    /** The length that the heated zone is measured in. */
    public double longerContact() {
        return Math.max(rakeLength, flankLength);
    }

    /** How far heat runs ahead against the flow. */
    double thermalLength() {
        return workDiffusivity / speed;
    }
}
