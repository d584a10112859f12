package org.heatsheet.machining;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.heatsheet.math.Elementary.asinh;
import static org.heatsheet.math.Elementary.hypot;

import org.heatsheet.math.GaussRule;

/** Closed forms of {@link Rectangle} in the steady state. */
final class SteadyRectangle {
    /** A sum this many times smaller than its terms has lost too many digits, and is integrated instead. */
    private static final double WORST_CANCELLATION = 500;

    private static final GaussRule RULE = GaussRule.of(10);
    private static final int MOST_HALVINGS = 40;

    private SteadyRectangle() {}

    static double at(double x, double y, double z, double length, double halfWidth) {
        double height = abs(y);
        double first = corner(x, halfWidth - z, height);
        double second = corner(length - x, halfWidth - z, height);
        double third = z == 0 ? first : corner(x, halfWidth + z, height);
        double fourth = z == 0 ? second : corner(length - x, halfWidth + z, height);
        double sum = first + second + third + fourth;
        return keepsDigits(sum, abs(first) + abs(second) + abs(third) + abs(fourth))
                ? sum
                : WarmingRectangle.at(x, y, z, length, halfWidth, Rectangle.STEADY);
    }

    static double ownMean(double halfWidth) {
        return 4 * edgeIntegral(1, halfWidth);
    }

    /** Twice the potential at a corner of a uniform box 1 × reach × halfWidth, over the reach. */
    static double acrossMean(double reach, double halfWidth) {
        double shortest = min(1, min(reach, halfWidth));
        double middle = max(min(1, reach), min(max(1, reach), halfWidth));
        double longest = max(1, max(reach, halfWidth));
        double diagonal = hypot(hypot(shortest, middle), longest);
        double logarithms = asinh(halfWidth / hypot(1, reach))
                + halfWidth * asinh(1 / hypot(reach, halfWidth))
                + halfWidth * (asinh(reach / hypot(1, halfWidth)) / reach);
        // The three far faces fill an octant, so the largest solid angle follows from the others without loss.
        double longAngle = atan(shortest / longest * (middle / diagonal));
        double middleAngle = atan(shortest / middle * (longest / diagonal));
        double shortAngle = PI / 2 - longAngle - middleAngle;
        double angles = longest * (longest * longAngle / reach)
                + middle * (middle * middleAngle / reach)
                + shortest * (shortest * shortAngle / reach);
        return 2 * logarithms - angles;
    }

    static double planeMean(double from, double to, double halfWidth) {
        double added = edgeIntegral(abs(to), halfWidth) + edgeIntegral(abs(from - 1), halfWidth);
        double taken = edgeIntegral(abs(from), halfWidth) + edgeIntegral(abs(to - 1), halfWidth);
        return keepsDigits(added - taken, added + taken)
                ? 2 * (added - taken) / (to - from)
                : meanByHalving(from, to, halfWidth, MOST_HALVINGS);
    }

    /** R is smooth except at the two ends of the source, so only stretches near them are halved. */
    private static double meanByHalving(double from, double to, double halfWidth, int halvingsLeft) {
        double middle = from / 2 + to / 2;
        double half = to / 2 - from / 2;
        if (halvingsLeft > 0 && min(abs(middle), abs(middle - 1)) < 3 * half) {
            return meanByHalving(from, middle, halfWidth, halvingsLeft - 1) / 2
                    + meanByHalving(middle, to, halfWidth, halvingsLeft - 1) / 2;
        }
        return RULE.integrate(t -> at(middle + half * t, 0, 0, 1, halfWidth), -1, 1) / 2;
    }

    private static boolean keepsDigits(double sum, double sizeOfTerms) {
        return sizeOfTerms < WORST_CANCELLATION * sum;
    }

    /** The potential at {@code height} over a corner of an a × b rectangle; it is odd in a and in b. */
    private static double corner(double a, double b, double height) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double overA = hypot(a, height);
        double logarithms = a * asinh(b / overA) + b * asinh(a / hypot(b, height));
        return height == 0 ? logarithms : logarithms - height * atan(a / hypot(overA, b) * (b / height));
    }

    /** The integral of corner(x, b, 0) over x from 0 to a. */
    private static double edgeIntegral(double a, double b) {
        if (a == 0) {
            return 0;
        }
        return a * (a * asinh(b / a) / 2 + b * (asinh(a / b) - a / (hypot(a, b) + b) / 2));
    }
}
