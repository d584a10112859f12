package org.heatsheet.field;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.apache.commons.math3.util.FastMath;

/**
 * The rise in an endless insulated wedge of unit conductivity, from a unit flux on a strip of one face, as a mean
 * across the strip's width. It is exact at 90° and 180°, and elsewhere an interpolation between images.
 */
final class WedgeKernel {
    private static final double[] GAUSS = {0.5 - sqrt(3) / 6, 0.5 + sqrt(3) / 6};

    /** Below this, ν − 1 would only magnify rounding, and the images that it weighs count for nothing. */
    private static final double FLAT = 1e-6;

    /** In panel lengths. Further off, two Gauss points follow the logarithm. */
    private static final double NEAR = 3;

    private final double width;
    private final double wedgeAngle;
    private final double nu;

    WedgeKernel(double width, double wedgeAngle) {
        this.width = width;
        this.wedgeAngle = wedgeAngle;
        nu = PI / wedgeAngle;
    }

    /** The mean over two panels, which is symmetric. */
    double between(ContactPanel one, ContactPanel other) {
        double sum = 0;
        for (double here : GAUSS) {
            for (double there : GAUSS) {
                double r = Math.max(one.at(here), other.at(there));
                double ratio = Math.min(one.at(here), other.at(there)) / r;
                sum += one.onRake == other.onRake
                        ? images(r, ratio > 1 - FLAT ? nu : (1 - pow(ratio, nu)) / (1 - ratio))
                        : nu * line(r * pow(1 + pow(ratio, nu), 1 / nu));
            }
        }
        if (one.onRake != other.onRake) {
            return sum / 4;
        }
        double direct = twiceIntegrated(one.to - other.from)
                + twiceIntegrated(one.from - other.to)
                - twiceIntegrated(one.from - other.from)
                - twiceIntegrated(one.to - other.to);
        return sum / 4 + direct / (one.length() * other.length());
    }

    /** The mean over a panel, at a distance from the edge and an angle from the rake face. */
    double at(ContactPanel source, double radius, double fromRake) {
        double angle = source.onRake ? fromRake : wedgeAngle - fromRake;
        double along = radius * Math.cos(angle);
        double off = abs(radius * Math.sin(angle));
        double chord = 2 * Math.sin(nu * angle / 2);
        boolean near = abs(along - source.at(0.5)) + off < NEAR * source.length();
        double sum = 0;
        for (double share : GAUSS) {
            double s = source.at(share);
            double r = Math.max(radius, s);
            double gap = Math.max(FLAT * FLAT * r, sqrt((along - s) * (along - s) + off * off));
            double power = pow(Math.min(radius, s) / r, nu);
            double mapped = sqrt((1 - power) * (1 - power) + power * chord * chord);
            sum += line(gap) + (near ? log(gap) / PI : 0) + images(r, gap < FLAT * r ? nu : mapped * r / gap);
        }
        double singular = near ? logIntegral(source.to - along, off) - logIntegral(source.from - along, off) : 0;
        return sum / 2 - singular / (PI * source.length());
    }

    /** All images but the source itself, as one at a mean distance. {@code quotient} is |z^ν − s^ν| / |z − s| for r = 1. */
    private double images(double r, double quotient) {
        return nu - 1 < FLAT
                ? 0
                : (nu - 1) * line(r * Math.exp(Math.max(-200, Math.min(200, log(quotient) / (nu - 1)))));
    }

    /** A line source on a half-space, at a distance. */
    private double line(double x) {
        double y = sqrt(width * width + x * x);
        return (log((width + y) / x) - width / (y + x)) / PI;
    }

    /** {@link #line} integrated twice from 0. */
    private double twiceIntegrated(double distance) {
        double x = abs(distance);
        double b = width;
        double y = sqrt(b * b + x * x);
        // The last term is (x³ − y³ + b³) / 6b, written so that nothing cancels when x is far from b.
        return x == 0
                ? 0
                : (x * x * FastMath.asinh(b / x) / 2
                                + b * x * FastMath.asinh(x / b) / 2
                                - x * x * b * (1 / (y + x) + 1 / (y + b)) / 6)
                        / PI;
    }

    /** The integral of ln √(u² + off²) over u. */
    private static double logIntegral(double u, double off) {
        return u == 0 ? 0 : u * (log(u * u + off * off) / 2 - 1) + off * Math.atan2(u, off);
    }
}
