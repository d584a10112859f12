package org.heatsheet.math;

import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;

/**
 * Elementary functions for closed forms that are swept, good to a few units in the last place. Math's log1p and
 * hypot are slow, and Commons Math's asinh overflows and loses digits, so these are built on log and sqrt.
 */
public final class Elementary {
    private static final double LN_2 = log(2);
    /** Squares of numbers between this and its reciprocal neither overflow nor underflow. */
    private static final double SAFE_TO_SQUARE = 1e150;

    private Elementary() {}

    public static double asinh(double x) {
        double size = abs(x);
        if (size > SAFE_TO_SQUARE) {
            return Math.copySign(log(size) + LN_2, x);
        }
        double root = sqrt(1 + size * size);
        if (size > 0.5) {
            return Math.copySign(log(size + root), x);
        }
        double excess = size + size * size / (1 + root);
        double rounded = 1 + excess;
        // The second term puts back what rounding took from 1 + excess.
        return Math.copySign(log(rounded) + (excess - (rounded - 1)) / rounded, x);
    }

    public static double hypot(double a, double b) {
        double root = sqrt(a * a + b * b);
        return root < SAFE_TO_SQUARE && root > 1 / SAFE_TO_SQUARE ? root : Math.hypot(a, b);
    }
}
