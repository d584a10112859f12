package org.heatsheet.tube;

/** Developed turbulent flow in a smooth round tube. Below the transition, the values are those at it. */
public final class TurbulentFlow {
    /** The Reynolds number up to which flow is laminar. */
    public static final double TRANSITION = 2300;

    private TurbulentFlow() {}

    /** Darcy's friction factor, by Petukhov's formula. */
    public static double friction(double reynolds) {
        double root = 0.79 * Math.log(Math.max(reynolds, TRANSITION)) - 1.64;
        return 1 / (root * root);
    }

    /** By Gnielinski's correlation. */
    public static double nusselt(double reynolds, double prandtl, double friction) {
        double eighth = friction / 8;
        return eighth
                * (Math.max(reynolds, TRANSITION) - 1000)
                * prandtl
                / (1 + 12.7 * Math.sqrt(eighth) * (Math.cbrt(prandtl * prandtl) - 1));
    }
}
