package org.heatsheet.cone;

import org.heatsheet.math.Stencil;

/** The refined method's stations along the cone: equal steps in r = X^(1/4), in which the apex is smooth. */
final class SlantGrid {
    /** r at the first station. What the start there leaves out has died away long before X = 0.01. */
    static final double FIRST_ROOT = 0.1;

    private static final int INTERPOLATION_POINTS = 4;

    /** The station at X = 1; 0 if the scaled profiles are the same everywhere, so that one station serves. */
    final int base;

    SlantGrid(int steps) {
        base = steps;
    }

    double x(int station) {
        double root = base == 0 ? 1 : FIRST_ROOT + (1 - FIRST_ROOT) * station / base;
        return root * root * root * root;
    }

    Stencil at(double x) {
        return new Stencil(base * (root(x) - FIRST_ROOT) / (1 - FIRST_ROOT), INTERPOLATION_POINTS, base);
    }

    /** Turns a slope per station into g_s = X·g_X = (r/4)·g_r. */
    double stationsPerLog(double x) {
        return base * root(x) / (4 * (1 - FIRST_ROOT));
    }

    private static double root(double x) {
        return Math.sqrt(Math.sqrt(x));
    }
}
