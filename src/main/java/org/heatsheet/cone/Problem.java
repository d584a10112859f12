package org.heatsheet.cone;

import java.util.Arrays;

/** Everything that a solution depends on. No grid depends on the point or the time asked for. */
final class Problem {
    /** P, which includes radiation. */
    final double prandtl;
    /** n. */
    final double exponent;
    /** M. */
    final double magnetic;

    Problem(double prandtl, double exponent, double magnetic) {
        this.prandtl = prandtl;
        this.exponent = exponent;
        this.magnetic = magnetic;
    }

    /** The cache key of the part of the solution at {@code place}. */
    double[] key(double... place) {
        double[] key = Arrays.copyOf(place, place.length + 3);
        key[place.length] = prandtl;
        key[place.length + 1] = exponent;
        key[place.length + 2] = magnetic;
        return key;
    }
}
