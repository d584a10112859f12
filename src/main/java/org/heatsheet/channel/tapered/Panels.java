package org.heatsheet.channel.tapered;

/** Cuts 0 ≤ z ≤ 1 into panels on which the inlet temperature is straight, so that Gauss's rule is accurate. */
final class Panels {
    private final double inner;
    private final double gap;
    private final double[] positions;
    private final double widest;
    private int row;

    Panels(Duct duct, Curve inlet, double widest) {
        inner = duct.inner;
        gap = duct.gap(0);
        positions = inlet.positions;
        this.widest = widest;
    }

    /** The end of the panel that starts at {@code z}, to be called with rising z. */
    double endAfter(double z) {
        double end = Math.min(1, z + widest);
        for (; row < positions.length; row++) {
            double bend = (positions[row] - inner) / gap;
            if (bend > z) {
                return Math.min(end, bend);
            }
        }
        return end;
    }
}
