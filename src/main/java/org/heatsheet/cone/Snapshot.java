package org.heatsheet.cone;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.heatsheet.math.Cache;
import org.heatsheet.math.GaussRule;
import org.heatsheet.math.Stencil;

/**
 * The refined layer on one grid at one time. It interpolates the scaled values, which are smooth, and only then
 * applies the scale factors, which are not.
 */
final class Snapshot {
    private static final int MEAN_POINTS = 32;
    private static final Cache<Level> STEADY_LEVELS = new Cache<>(Level.class, Level::bytes);

    private final Problem problem;
    private final SlantGrid along;
    private final CrossGrid across;
    private final double t;
    private final Stencil steps;
    private final IntFunction<Summary> summaries;
    private final IntFunction<Level> levels;

    private Snapshot(
            Problem problem,
            SlantGrid along,
            CrossGrid across,
            double t,
            Stencil steps,
            IntFunction<Summary> summaries,
            IntFunction<Level> levels) {
        this.problem = problem;
        this.along = along;
        this.across = across;
        this.t = t;
        this.steps = steps;
        this.summaries = summaries;
        this.levels = levels;
    }

    static Snapshot steady(Problem problem, SlantGrid along, CrossGrid across) {
        Level level = STEADY_LEVELS.get(
                problem.key(along.base, across.edge), () -> SteadyLayer.solve(problem, along, across));
        Stencil onlyLevel = new Stencil(0, 1, 0);
        return new Snapshot(problem, along, across, Cone.STEADY, onlyLevel, step -> level.summary, step -> level);
    }

    static Snapshot at(double t, Problem problem, RefinedScheme scheme) {
        March march = new March(scheme);
        Stencil steps = RefinedScheme.stepsAround(t);
        March.History history = march.history(steps.node(steps.size() - 1));
        return new Snapshot(problem, scheme.along, scheme.across, t, steps, history::at, march::level);
    }

    double local(Wall result, double x) {
        Stencil stations = along.at(x);
        double slope = 0;
        for (int k = 0; k < steps.size(); k++) {
            slope += steps.weight(k) * stations.of(result.slopes(summaries.apply(steps.node(k))));
        }
        return slope * new Scales(problem, x, t).perSlope(result);
    }

    /** The tip before the first station holds under a millionth of either mean, and is left out. */
    double mean(Wall result) {
        return GaussRule.of(MEAN_POINTS)
                .integrate(
                        root -> {
                            double cube = root * root * root;
                            return 4 * cube * result.meanWeight(root * cube) * local(result, root * cube);
                        },
                        SlantGrid.FIRST_ROOT,
                        1);
    }

    Profile profile(double x) {
        double thickness = Math.sqrt(new Scales(problem, x, t).sigma);
        // The profile outlives this snapshot in the cache, and must not hold on to its march.
        CrossGrid grid = across;
        return Profile.of(atNodes(x), y -> grid.at(y / thickness), grid.bytes());
    }

    double fastestU(double x) {
        return Arrays.stream(atNodes(x).velocity).reduce(0, Math::max);
    }

    private Station atNodes(double x) {
        Stencil stations = along.at(x);
        Station scaled = new Station(across.edge + 1);
        Station slantSlope = new Station(across.edge + 1);
        for (int k = 0; k < steps.size(); k++) {
            Level level = levels.apply(steps.node(k));
            for (int i = 0; i < stations.size(); i++) {
                Station station = level.stations[stations.node(i)];
                scaled.add(steps.weight(k) * stations.weight(i), station);
                slantSlope.add(steps.weight(k) * stations.slopeWeight(i) * along.stationsPerLog(x), station);
            }
        }
        return unscale(scaled, slantSlope.crossFlow, x);
    }

    /** U = Xⁿσu, T = Xⁿθ and V = −Xⁿ⁻¹σ^1.5·((1 + n + 1.5b)·f + f_s − bζu/2). */
    private Station unscale(Station scaled, double[] fSlope, double x) {
        Scales s = new Scales(problem, x, t);
        double thickness = Math.sqrt(s.sigma);
        Station nodal = new Station(scaled.nodes());
        for (int j = 0; j < scaled.nodes(); j++) {
            double inflow = (1 + problem.exponent + 1.5 * s.b) * scaled.crossFlow[j]
                    + fSlope[j]
                    - s.b * across.zeta[j] * scaled.velocity[j] / 2;
            nodal.velocity[j] = s.wallTemperature * s.sigma * scaled.velocity[j];
            nodal.temperature[j] = s.wallTemperature * scaled.temperature[j];
            nodal.crossFlow[j] = -s.wallTemperature / x * s.sigma * thickness * inflow;
        }
        return nodal;
    }
}
