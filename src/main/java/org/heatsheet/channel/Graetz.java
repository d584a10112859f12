package org.heatsheet.channel;

/**
 * The Graetz–Nusselt problem: Poiseuille flow that enters a round tube at t0, with the wall held at tw.
 *
 * <pre>
 * Θ_RR + Θ_R/R = (1 − R²) Θ_X,    Θ(0, R) = 1,    Θ(X, 1) = 0
 * </pre>
 *
 * <p>Here Θ = (t − tw)/(t0 − tw), R is the radius as a share of the tube's, from 0 to 1, and X = 2x/(Pe d) is finite
 * and not negative. An argument outside its range raises {@link IllegalArgumentException}. Far downstream Θ underflows
 * to 0, while the Nusselt numbers stay accurate.
 */
public final class Graetz {
    /** The longest partial sum. */
    public static final int MAX_TERMS = 200;
    /** The highest mode number. */
    public static final int MAX_MODE = 1000;

    /** The solution of the problem, and two published approximations that serve for comparison only. */
    public enum Solution {
        /** Σ A_n ψ_n(R) exp(−ε_n² X). */
        EXACT,
        /** Σ 2(−1)ⁿ cos(μR) exp(−2μ²X)/μ with μ = (n + ½)π, which is the solution for a flat slab. */
        COSINE,
        /** 1.5 u exp(−4X/u²) with u = 1 − R². It is no series, so a number of terms has no effect. */
        PARABOLIC
    }

    /** Nearer the inlet the series needs over 50 modes, and the boundary-layer expansion is as accurate. */
    static final double SERIES_FROM = 1e-3;

    private Graetz() {}

    /** The converged Θ. It is 0 on the wall, at the inlet too. */
    public static double theta(Solution solution, double x, double r) {
        requirePoint(x, r);
        if (r == 1) {
            return 0;
        }
        switch (solution) {
            case EXACT:
                return exactTheta(x, r);
            case COSINE:
                return x == 0 ? 1 : GraetzCosine.theta(x, r);
            default:
                return GraetzParabolic.theta(x, r);
        }
    }

    /** Θ from the first {@code terms} terms, 1 to {@link #MAX_TERMS}. Near the inlet it can lie outside 0 to 1. */
    public static double theta(Solution solution, double x, double r, int terms) {
        requirePoint(x, r);
        requireTerms(terms);
        if (r == 1) {
            return 0;
        }
        switch (solution) {
            case EXACT:
                return GraetzSeries.shared().theta(x, r, terms);
            case COSINE:
                return GraetzCosine.theta(x, r, terms);
            default:
                return GraetzParabolic.theta(x, r);
        }
    }

    /** Θ_RR + Θ_R/R − (1 − R²) Θ_X of the converged Θ. The corner X = 0, R = 1 is out of range. */
    public static double residual(Solution solution, double x, double r) {
        requireSmoothPoint(x, r);
        switch (solution) {
            case EXACT:
                return 0;
            case COSINE:
                return x == 0 ? 0 : GraetzCosine.residual(x, r);
            default:
                return GraetzParabolic.residual(x, r);
        }
    }

    /** The residual of a partial sum. Every term of the exact series solves the equation, so that one is 0. */
    public static double residual(Solution solution, double x, double r, int terms) {
        requireSmoothPoint(x, r);
        requireTerms(terms);
        return solution == Solution.COSINE ? GraetzCosine.residual(x, r, terms) : residual(solution, x, r);
    }

    /** The mixing-cup value Θb = 4 ∫ Θ (1 − R²) R dR. */
    public static double bulk(double x) {
        requireDistance(x);
        if (x == 0) {
            return 1;
        }
        return x < SERIES_FROM
                ? GraetzLayer.shared().bulk(x)
                : GraetzSeries.shared().bulk(x);
    }

    /** The local Nusselt number on the diameter, −2 Θ_R(X, 1)/Θb, for X above 0. */
    public static double localNusselt(double x) {
        requirePastInlet(x);
        return x < SERIES_FROM
                ? GraetzLayer.shared().localNusselt(x)
                : GraetzSeries.shared().localNusselt(x);
    }

    /** The mean of the local Nusselt number from the inlet to X, −ln Θb/(2X), for X above 0. */
    public static double meanNusselt(double x) {
        requirePastInlet(x);
        return x < SERIES_FROM
                ? GraetzLayer.shared().meanNusselt(x)
                : GraetzSeries.shared().meanNusselt(x);
    }

    /** ε_n, for n from 0 to {@link #MAX_MODE}: ψ″ + ψ′/R + ε²(1 − R²)ψ = 0 with ψ(0) = 1 has ψ(1) = 0. */
    public static double root(int n) {
        return mode(n).root;
    }

    /** A_n = −2/(ε ∂ψ(1)/∂ε) at ε_n, for n from 0 to {@link #MAX_MODE}. */
    public static double coefficient(int n) {
        return mode(n).coefficient;
    }

    private static double exactTheta(double x, double r) {
        if (x == 0) {
            return 1;
        }
        double theta = x < SERIES_FROM
                ? GraetzLayer.shared().theta(x, r)
                : GraetzSeries.shared().theta(x, r, MAX_TERMS);
        // Rounding can lift the untouched core a few units in the last place above 1.
        return Math.min(theta, 1);
    }

    private static GraetzMode mode(int n) {
        require(n >= 0 && n <= MAX_MODE, "n must be from 0 to " + MAX_MODE, n);
        return GraetzSeries.shared().mode(n);
    }

    private static void requireDistance(double x) {
        require(x >= 0 && Double.isFinite(x), "X must be finite and at least 0", x);
    }

    private static void requirePastInlet(double x) {
        require(x > 0 && Double.isFinite(x), "X must be finite and above 0", x);
    }

    private static void requirePoint(double x, double r) {
        requireDistance(x);
        require(r >= 0 && r <= 1, "R must be from 0 to 1", r);
    }

    private static void requireSmoothPoint(double x, double r) {
        requirePoint(x, r);
        require(x > 0 || r < 1, "R must be below 1 at X = 0", r);
    }

    private static void requireTerms(int terms) {
        require(terms >= 1 && terms <= MAX_TERMS, "terms must be from 1 to " + MAX_TERMS, terms);
    }

    private static void require(boolean holds, String rule, double value) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", not " + value);
        }
    }
}
