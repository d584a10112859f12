package org.heatsheet.channel.elliptic;

/**
 * How finely the converged method resolves the section. The nearer the inlet, the thinner the heated layer and the
 * finer the tier. A distance always takes the coarsest tier that serves it, even if a finer one is already solved, so
 * that a result depends on its inputs alone.
 */
enum Tier {
    COARSE(0.04, 40, 8),
    MEDIUM(0.002, 68, 10),
    FINE(EllipticChannel.LEAST_DEPTH_SHARE, 104, 12);

    private static final Tier[] COARSEST_FIRST = values();
    private static final int FEWEST_HARMONICS = 24;

    final int shifts;
    private final double depthShare;
    private final int degree;

    Tier(double depthShare, int degree, int shifts) {
        this.depthShare = depthShare;
        this.degree = degree;
        this.shifts = shifts;
    }

    /** The tier for a heated depth that is this share of b2 − b1. */
    static Tier serving(double depthShare) {
        for (Tier tier : COARSEST_FIRST) {
            if (depthShare >= tier.depthShare) {
                return tier;
            }
        }
        throw new IllegalArgumentException("too close to the inlet: the heated share of the gap is " + depthShare);
    }

    /** δ0, the thinnest heated layer that it resolves. */
    double depth(ScaledAnnulus section) {
        return depthShare * section.width();
    }

    int functionsAcross(ScaledAnnulus section) {
        return (int) Math.ceil(degree * (1 + Math.sqrt(section.gap) / 4));
    }

    int unknowns(ScaledAnnulus section) {
        return functionsAcross(section) * AroundBasis.size(harmonics(section));
    }

    /** The tip of a flat ellipse spans an angle of about ξ1, unless the heated layer blunts it. */
    int harmonics(ScaledAnnulus section) {
        return FEWEST_HARMONICS + (int) Math.ceil(6 / Math.max(section.xi1, Math.sqrt(depth(section)) / 2));
    }
}
