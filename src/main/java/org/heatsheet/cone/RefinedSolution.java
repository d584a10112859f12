package org.heatsheet.cone;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.heatsheet.cone.March.History;
import org.heatsheet.math.Cache;
import org.heatsheet.math.Stencil;

/**
 * Results of the refined method, each extrapolated from two grids. The steady state halves the steps both along and
 * across; the transient halves them across only, where nearly all of its error lies.
 */
final class RefinedSolution implements Solution {
    private static final int STEADY_STEPS_ALONG = 72;
    private static final double STEADY_STEP_ACROSS = 0.05;
    private static final double TIMED_STEP_ACROSS = 0.125;

    private static final Cache<CrossGrid> GRIDS = new Cache<>(CrossGrid.class, CrossGrid::bytes);
    private static final Cache<Boolean> IN_WAVE = new Cache<>(Boolean.class, inWave -> 0);

    private enum Grid {
        COARSE(1),
        FINE(2);

        final int refinement;

        Grid(int refinement) {
            this.refinement = refinement;
        }
    }

    private final Problem problem;

    RefinedSolution(Problem problem) {
        this.problem = problem;
    }

    @Override
    public Profile profile(double x, double t) {
        return Profile.extrapolated(
                snapshot(Grid.COARSE, t).profile(x), snapshot(Grid.FINE, t).profile(x));
    }

    @Override
    public double local(Wall result, double x, double t) {
        return limit(grid -> snapshot(grid, t).local(result, x));
    }

    @Override
    public double mean(Wall result, double t) {
        return limit(grid -> snapshot(grid, t).mean(result));
    }

    @Override
    public double settling(Wall result, double x, double tolerance) {
        double steady = limit(grid -> settled(grid).local(result, x));
        IntToDoubleFunction local = localByStep(result, x, RefinedScheme.LAST_STEP);
        return Settling.lastFall(
                step -> Math.abs(local.applyAsDouble(step) / steady - 1),
                RefinedScheme::time,
                RefinedScheme.LAST_STEP,
                tolerance);
    }

    /** From the fine grid alone: a maximum over nodes is not smooth enough to extrapolate. */
    @Override
    public double fieldSettling(double tolerance) {
        History history = new March(scheme(Grid.FINE)).history(RefinedScheme.LAST_STEP);
        return Settling.lastFall(
                step -> history.at(step).largestRate, RefinedScheme::time, RefinedScheme.LAST_STEP, tolerance);
    }

    boolean isInApexWave(double x, double t) {
        return IN_WAVE.get(
                problem.key(x, t),
                () -> ApexWave.isPassing(
                        x,
                        t,
                        settled(Grid.COARSE).fastestU(x),
                        localByStep(
                                Wall.NUSSELT, x, RefinedScheme.stepsAround(t).node(1))));
    }

    private static double limit(ToDoubleFunction<Grid> result) {
        return Richardson.limit(result.applyAsDouble(Grid.COARSE), result.applyAsDouble(Grid.FINE));
    }

    private Snapshot snapshot(Grid grid, double t) {
        if (t != Cone.STEADY) {
            return Snapshot.at(t, problem, scheme(grid));
        }
        boolean isSimilar = problem.magnetic == 0 || problem.exponent == 1;
        SlantGrid along = new SlantGrid(isSimilar ? 0 : grid.refinement * STEADY_STEPS_ALONG);
        return Snapshot.steady(problem, along, across(grid, STEADY_STEP_ACROSS));
    }

    /** The steady state on a transient's own grid, whose error would otherwise pass for a lasting departure. */
    private Snapshot settled(Grid grid) {
        RefinedScheme scheme = scheme(grid);
        return Snapshot.steady(problem, scheme.along, scheme.across);
    }

    private RefinedScheme scheme(Grid grid) {
        return new RefinedScheme(problem, across(grid, TIMED_STEP_ACROSS));
    }

    private CrossGrid across(Grid grid, double coarseStep) {
        return GRIDS.get(
                problem.key(coarseStep, grid.refinement), () -> CrossGrid.of(problem, coarseStep, grid.refinement));
    }

    /** The local result at X for the time steps from 1 to {@code lastStep}. */
    private IntToDoubleFunction localByStep(Wall result, double x, int lastStep) {
        RefinedScheme scheme = scheme(Grid.COARSE);
        Stencil stations = scheme.along.at(x);
        History coarse = new March(scheme).history(lastStep);
        History fine = new March(scheme(Grid.FINE)).history(lastStep);
        return step -> new Scales(problem, x, RefinedScheme.time(step)).perSlope(result)
                * Richardson.limit(
                        stations.of(result.slopes(coarse.at(step))), stations.of(result.slopes(fine.at(step))));
    }
}
