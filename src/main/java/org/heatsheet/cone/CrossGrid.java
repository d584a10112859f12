package org.heatsheet.cone;

import static org.heatsheet.math.Elementary.asinh;

import org.heatsheet.math.Stencil;

/** The refined method's nodes across the layer, ζ = ℓ·sinh ξ with equal steps in ξ, and its difference weights. */
final class CrossGrid {
    private static final int INTERPOLATION_POINTS = 6;

    /** The node at the far edge. */
    final int edge;

    final double[] zeta;
    /** g′ = slope·(g₊ − g₋). */
    final double[] slope;
    /** g″ = below·(g₋ − g) + above·(g₊ − g). */
    final double[] below;

    final double[] above;

    private final double wallScale;
    private final double step;

    private CrossGrid(double wallScale, double step, int steps) {
        this.wallScale = wallScale;
        this.step = step;
        edge = steps;
        zeta = new double[steps + 1];
        for (int j = 0; j <= steps; j++) {
            zeta[j] = wallScale * Math.sinh(j * step);
        }
        slope = new double[steps];
        below = new double[steps];
        above = new double[steps];
        for (int j = 1; j < steps; j++) {
            slope[j] = 1 / (zeta[j + 1] - zeta[j - 1]);
            below[j] = 2 * slope[j] / (zeta[j] - zeta[j - 1]);
            above[j] = 2 * slope[j] / (zeta[j + 1] - zeta[j]);
        }
    }

    /**
     * The grid whose {@code step} in ξ is split in {@code refinement} parts. It resolves the thinnest of the layers
     * and ends well outside the thickest.
     */
    static CrossGrid of(Problem problem, double step, int refinement) {
        // The magnetic layer is 1/(Me) thick, and for n > 1 e grows towards the apex.
        double magnetic = 1 / (1 + problem.magnetic * Math.max(1, Math.pow(10, problem.exponent - 1)));
        double thermal = 1 / Math.sqrt(problem.prandtl);
        double viscous = Math.pow(problem.prandtl, 0.25);
        double wallScale = 0.5 * Math.min(magnetic, thermal);
        double farEdge = 30 * Math.max(thermal, viscous);
        int steps = (int) Math.ceil(asinh(farEdge / wallScale) / step);
        return new CrossGrid(wallScale, step / refinement, steps * refinement);
    }

    /** dζ/dξ at the wall times the step in ξ. */
    double wallSpacing() {
        return wallScale * step;
    }

    /** Beyond the far edge it gives the value at the edge. */
    Stencil at(double position) {
        return new Stencil(Math.min(asinh(position / wallScale) / step, edge), INTERPOLATION_POINTS, edge);
    }

    long bytes() {
        return 32L * zeta.length + 128;
    }
}
