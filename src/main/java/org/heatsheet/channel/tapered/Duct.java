package org.heatsheet.channel.tapered;

/**
 * The geometry of a channel: fluid flows along x between y = a and the wall y = b(x). Lengths are in metres. The gap is
 * g = b − a, and a is 0 except in an annulus.
 */
public final class Duct {
    /** What lies at y = a. */
    public enum Shape {
        /** The mid-plane of a symmetric channel of half-width b. */
        PLANE(1, 2, 4),
        /** A flat wall; the full width is b. */
        SLOT(1, 1, 2),
        /** The axis of a pipe of radius b. */
        PIPE(2, 2 * Math.PI, 2),
        /** A tube of radius a. */
        ANNULUS(2, 2 * Math.PI, 2);

        private final int exponent;
        private final double wallFactor;
        private final double gapsPerDiameter;

        Shape(int exponent, double wallFactor, double gapsPerDiameter) {
            this.exponent = exponent;
            this.wallFactor = wallFactor;
            this.gapsPerDiameter = gapsPerDiameter;
        }

        /** m: 1 between flat walls, 2 about an axis. */
        public int exponent() {
            return exponent;
        }

        /** c: a wall at y has the area c·y^(m−1) per unit length, and per unit depth if it is flat. */
        public double wallFactor() {
            return wallFactor;
        }

        public boolean hasInnerWall() {
            return this == SLOT || this == ANNULUS;
        }
    }

    final Shape shape;
    final double inner;
    final Curve outer;
    private final boolean taperedAnnulus;

    /** {@code inner} is a, which is above 0 in an annulus and 0 otherwise; {@code outer} is b(x), everywhere above a. */
    public Duct(Shape shape, double inner, Curve outer) {
        if (!(shape == Shape.ANNULUS ? inner > 0 : inner == 0) || !(outer.min(outer.end()) > inner)) {
            throw new IllegalArgumentException("the walls must satisfy 0 < a < b in an annulus, else 0 = a < b");
        }
        this.shape = shape;
        this.inner = inner;
        this.outer = outer;
        taperedAnnulus = shape == Shape.ANNULUS && outer.max(outer.end()) > outer.min(outer.end());
    }

    /** Only there does the velocity profile change its shape along x. */
    boolean isTaperedAnnulus() {
        return taperedAnnulus;
    }

    /** g = b − a. */
    public double gap(double x) {
        return outer.at(x) - inner;
    }

    /** A = (b^m − a^m)/m, which is the flow area divided by c. */
    public double area(double x) {
        return shape.exponent == 1 ? gap(x) : gap(x) * (outer.at(x) + inner) / 2;
    }

    /** D = 4b for a plane channel, else 2g. */
    public double hydraulicDiameter(double x) {
        return shape.gapsPerDiameter * gap(x);
    }

    /** p(x) − p(0) = ρ·w0²·(1 − (A(0)/A(x))²)/2 in Pa, for plug flow without friction. */
    public double pressureChange(double density, double inletSpeed, double x) {
        double speedUp = area(0) / area(x);
        return density * inletSpeed * inletSpeed * (1 - speedUp) * (1 + speedUp) / 2;
    }
}
