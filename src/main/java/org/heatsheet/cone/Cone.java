package org.heatsheet.cone;

import org.heatsheet.Method;
import org.heatsheet.math.Cache;

/**
 * Laminar free convection on a cone that stands on its apex, in dimensionless form. From t = 0 the wall is at T = Xⁿ;
 * a magnetic field brakes the flow, and radiation enters through the effective Prandtl number P.
 *
 * <pre>
 * U_X + V_Y + U/X = 0
 * U_t + U·U_X + V·U_Y = T + U_YY − M·U
 * T_t + U·T_X + V·T_Y = T_YY/P
 * </pre>
 *
 * <p>A call is <em>steady</em> if the method is refined and the time is {@link #STEADY}. All others, settling times
 * included, are <em>timed</em>. Outside these ranges a call throws {@link IllegalArgumentException}:
 *
 * <ul>
 *   <li>steady: P from 0.005 to 1000, M up to 10, X from 0.01 to 1;
 *   <li>timed: P from 0.02 to 100, M up to 5, X from 0.05 to 1, t from 0.01 to 1000, a tolerance from 0.001 to 0.1;
 *   <li>n from 0 to 8, but at most 2 if the method is refined and the call is timed or M is above 0.
 * </ul>
 *
 * <p>A solver that fails throws {@link org.heatsheet.NoConvergence}. Solutions are cached, so instances are cheap and
 * may be shared between threads.
 */
public final class Cone {
    /** The time that asks for the steady state. */
    public static final double STEADY = Double.POSITIVE_INFINITY;

    static final double LEAST_TIMED_X = 0.05;

    /** From this n on the apex is too cool to send a wave along the cone. */
    private static final double WAVELESS_EXPONENT = 0.5;
    /** Below this P the thermal layer reaches past the paper's Y = 14. */
    private static final double LEAST_CONTAINED_PRANDTL = 0.1;

    private static final Cache<Profile> PROFILES = new Cache<>(Profile.class, profile -> profile.bytes);

    private final Problem problem;
    private final Method method;
    private final Solution solution;

    /** The case with effective Prandtl number P, wall-temperature exponent n and magnetic parameter M. */
    public Cone(double effectivePrandtl, double exponent, double magnetic, Method method) {
        require("P", effectivePrandtl, 0.005, 1000);
        require("M", magnetic, 0, 10);
        require("n", exponent, 0, method == Method.REFINED && magnetic > 0 ? 2 : 8);
        this.method = method;
        problem = new Problem(effectivePrandtl, exponent, magnetic);
        solution = method == Method.REFINED ? new RefinedSolution(problem) : new ManualSolution(problem);
    }

    /** P = Pr·3Nr/(3Nr + 4). A smaller Nr is stronger radiation, but Nr = 0 stands for none. */
    public static double effectivePrandtl(double prandtl, double radiation) {
        return radiation == 0 ? prandtl : prandtl / (1 + 4 / (3 * radiation));
    }

    /** U, the velocity along the wall. It is 0 beyond the grid. */
    public double u(double x, double y, double t) {
        return withoutUndershoot(profile(x, y, t).u.applyAsDouble(y));
    }

    /** V, the velocity away from the wall. Beyond the grid it keeps its value at the edge. */
    public double v(double x, double y, double t) {
        return profile(x, y, t).v.applyAsDouble(y);
    }

    /** T, the excess temperature. It is 0 beyond the grid. */
    public double temperature(double x, double y, double t) {
        return withoutUndershoot(profile(x, y, t).temperature.applyAsDouble(y));
    }

    /** F = U_Y at the wall. */
    public double friction(double x, double t) {
        requirePlace(x, t);
        return solution.local(Wall.FRICTION, x, t);
    }

    /** 2∫X·F dX from apex to base. */
    public double meanFriction(double t) {
        requirePlace(1, t);
        return solution.mean(Wall.FRICTION, t);
    }

    /** Nu = −X^(1−n)·T_Y at the wall. It counts conduction only; times Pr/P it includes radiation. */
    public double nusselt(double x, double t) {
        requirePlace(x, t);
        return solution.local(Wall.NUSSELT, x, t);
    }

    /** 2∫Nu dX from apex to base. */
    public double meanNusselt(double t) {
        requirePlace(1, t);
        return solution.mean(Wall.NUSSELT, t);
    }

    /** The last time at which F at X comes within the share {@code tolerance} of its steady value. */
    public double frictionSettling(double x, double tolerance) {
        requireSettling(x, tolerance);
        return solution.settling(Wall.FRICTION, x, tolerance);
    }

    /** The last time at which Nu at X comes within the share {@code tolerance} of its steady value. */
    public double nusseltSettling(double x, double tolerance) {
        requireSettling(x, tolerance);
        return solution.settling(Wall.NUSSELT, x, tolerance);
    }

    /**
     * When the largest |U_t| or |T_t| over X ≥ 0.05 falls to {@code tolerance}: for the last time by the refined
     * method, and at the first such step by the manual one.
     */
    public double fieldSettling(double tolerance) {
        requireSettling(1, tolerance);
        return solution.fieldSettling(tolerance);
    }

    /** Whether a wave from the apex makes the settling times indicative: by the refined method, for n below 0.5. */
    public boolean hasApexWave() {
        return method == Method.REFINED && problem.exponent < WAVELESS_EXPONENT;
    }

    /** Whether that wave is passing X at time t, so that values there are only indicative. */
    public boolean isInApexWave(double x, double t) {
        requirePlace(x, t);
        return hasApexWave() && t != STEADY && new RefinedSolution(problem).isInApexWave(x, t);
    }

    /** The share by which the manual Nu at X swings to either side from step to step at time t; 0 if refined. */
    public double zigzag(double x, double t) {
        requirePlace(x, t);
        return method == Method.MANUAL ? new ManualSolution(problem).zigzag(x, t) : 0;
    }

    /** Whether the manual grid ends inside the thermal layer, as it does for P below 0.1. */
    public boolean isCutShort() {
        return method == Method.MANUAL && problem.prandtl < LEAST_CONTAINED_PRANDTL;
    }

    private Profile profile(double x, double y, double t) {
        requirePlace(x, t);
        require("Y", y, 0, Double.POSITIVE_INFINITY);
        return PROFILES.get(problem.key(method.ordinal(), x, t), () -> solution.profile(x, t));
    }

    /** The true U and T are never negative, though a far tail on the grid may be. Manual values are left alone. */
    private double withoutUndershoot(double value) {
        return method == Method.REFINED ? Math.max(0, value) : value;
    }

    private void requirePlace(double x, double t) {
        if (t != STEADY) {
            require("t", t, 0.01, 1000);
        }
        if (t == STEADY && method == Method.REFINED) {
            require("X", x, 0.01, 1);
        } else {
            requireTimed(x);
        }
    }

    private void requireSettling(double x, double tolerance) {
        require("the tolerance", tolerance, 0.001, 0.1);
        requireTimed(x);
    }

    private void requireTimed(double x) {
        require("P", problem.prandtl, 0.02, 100);
        require("M", problem.magnetic, 0, 5);
        require("n", problem.exponent, 0, method == Method.REFINED ? 2 : 8);
        require("X", x, LEAST_TIMED_X, 1);
    }

    private static void require(String name, double value, double low, double high) {
        if (!(value >= low && value <= high)) {
            throw new IllegalArgumentException(name + " = " + value + ": it must be from " + low + " to " + high);
        }
    }
}
