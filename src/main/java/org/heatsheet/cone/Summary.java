package org.heatsheet.cone;

/** The small part of a level that is kept for every time step. */
final class Summary {
    /** The slope of the velocity at the wall, for each station. */
    final double[] shear;
    /** Minus the slope of the temperature at the wall, for each station. */
    final double[] flux;
    /** The largest |U_t| or |T_t| in the layer. */
    final double largestRate;

    /** {@code spacing} is the distance from node to node at the wall. */
    Summary(Station[] stations, double spacing, double largestRate) {
        shear = new double[stations.length];
        flux = new double[stations.length];
        for (int i = 0; i < stations.length; i++) {
            shear[i] = wallSlope(stations[i].velocity, spacing);
            flux[i] = -wallSlope(stations[i].temperature, spacing);
        }
        this.largestRate = largestRate;
    }

    private static double wallSlope(double[] g, double spacing) {
        return (-25 * g[0] + 48 * g[1] - 36 * g[2] + 16 * g[3] - 3 * g[4]) / (12 * spacing);
    }

    long bytes() {
        return 16L * shear.length + 72;
    }
}
