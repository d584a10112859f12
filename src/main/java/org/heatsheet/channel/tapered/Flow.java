package org.heatsheet.channel.tapered;

import org.heatsheet.channel.tapered.Duct.Shape;
import org.heatsheet.channel.tapered.TaperedChannel.Profile;

/** The share φ(z) of the flow that passes between y = a and z = (y − a)/g, in one cross-section. */
abstract class Flow {
    /** {@code width} is e = g/a, on which only the flow in an annulus depends. */
    static Flow of(Shape shape, Profile profile, double width) {
        boolean plug = profile == Profile.PLUG;
        switch (shape) {
            case PLANE:
                return plug ? new Quartic(1, 0, 0, 0) : new Quartic(1.5, 0, -0.5, 0);
            case SLOT:
                return plug ? new Quartic(1, 0, 0, 0) : new Quartic(0, 3, -2, 0);
            case PIPE:
                return plug ? new Quartic(0, 1, 0, 0) : new Quartic(0, 2, 0, -1);
            default:
                return plug ? new AnnularPlug(width) : new AnnularPoiseuille(width);
        }
    }

    /** φ. */
    abstract double share(double z);

    /** ∂φ/∂z. */
    abstract double density(double z);

    /** ∂φ/∂e at fixed z. */
    abstract double shift(double z);

    private static final class Quartic extends Flow {
        private final double c1;
        private final double c2;
        private final double c3;
        private final double c4;

        Quartic(double c1, double c2, double c3, double c4) {
            this.c1 = c1;
            this.c2 = c2;
            this.c3 = c3;
            this.c4 = c4;
        }

        @Override
        double share(double z) {
            return z * (c1 + z * (c2 + z * (c3 + z * c4)));
        }

        @Override
        double density(double z) {
            return c1 + z * (2 * c2 + z * (3 * c3 + z * 4 * c4));
        }

        @Override
        double shift(double z) {
            return 0;
        }
    }

    /** φ = v/s, with v = (y/a)² − 1 and s = (b/a)² − 1. */
    private static final class AnnularPlug extends Flow {
        private final double e;

        AnnularPlug(double e) {
            this.e = e;
        }

        @Override
        double share(double z) {
            return z * (2 + e * z) / (2 + e);
        }

        @Override
        double density(double z) {
            return 2 * (1 + e * z) / (2 + e);
        }

        @Override
        double shift(double z) {
            return 2 * z * (z - 1) / ((2 + e) * (2 + e));
        }
    }

    /** φ = H(v)/H(s), with H(v) = W·F(v) − v²/2, F(v) = (1 + v)·ln(1 + v) − v and W = s/ln(1 + s). */
    private static final class AnnularPoiseuille extends Flow {
        private final double e;
        private final double w;
        private final double wByE;
        private final double total;
        private final double totalByE;

        AnnularPoiseuille(double e) {
            this.e = e;
            double s = e * (2 + e);
            double log = Math.log1p(s);
            double f = (1 + s) * log - s;
            w = s / log;
            wByE = 2 * f / ((1 + e) * log * log);
            total = w * f - s * s / 2;
            totalByE = wByE * f;
        }

        @Override
        double share(double z) {
            double v = e * z * (2 + e * z);
            return (w * ((1 + v) * Math.log1p(v) - v) - v * v / 2) / total;
        }

        @Override
        double density(double z) {
            double v = e * z * (2 + e * z);
            return (w * Math.log1p(v) - v) * 2 * e * (1 + e * z) / total;
        }

        @Override
        double shift(double z) {
            double v = e * z * (2 + e * z);
            double log = Math.log1p(v);
            double f = (1 + v) * log - v;
            double share = (w * f - v * v / 2) / total;
            return ((w * log - v) * 2 * z * (1 + e * z) + wByE * f - share * totalByE) / total;
        }
    }
}
