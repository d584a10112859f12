package org.heatsheet.cone;

import java.util.Arrays;
import org.heatsheet.math.Stencil;

/** The refined transient: BDF2 along the cone and in q = ln(1 + 10t), whose steps lengthen as the flow settles. */
final class RefinedScheme implements Scheme {
    // Finer steps along the cone or in time do not help: for n < 0.5 they make the wave from the apex grow.
    private static final int STEPS_ALONG = 72;
    private static final double Q_STEP = 0.025;
    /** Just past t = 1000. */
    static final int LAST_STEP = 370;

    private static final double TIME_SCALE = 0.1;
    private static final int INTERPOLATION_POINTS = 4;
    /** Newton's method squares the error, so what is left after such a correction is far below that of the grid. */
    private static final double TOLERANCE = 1e-3;

    final SlantGrid along;
    final CrossGrid across;
    private final Problem problem;

    RefinedScheme(Problem problem, CrossGrid across) {
        this.problem = problem;
        this.across = across;
        along = new SlantGrid(problem.exponent == 1 ? 0 : STEPS_ALONG);
    }

    static double time(int step) {
        return TIME_SCALE * Math.expm1(step * Q_STEP);
    }

    static Stencil stepsAround(double t) {
        return new Stencil(Math.log1p(t / TIME_SCALE) / Q_STEP, INTERPOLATION_POINTS, LAST_STEP);
    }

    @Override
    public double[] key(int index) {
        return problem.key(across.edge, index);
    }

    @Override
    public int depth() {
        return 2;
    }

    @Override
    public int stepsPerRestart() {
        return 32;
    }

    @Override
    public Level start() {
        Station[] stations = new Station[along.base + 1];
        Arrays.fill(stations, new StationSolver(problem, across, TOLERANCE).conduction());
        return new Level(0, stations, new Summary(stations, across.wallSpacing(), Double.POSITIVE_INFINITY));
    }

    @Override
    public Level next(Level[] latest, Station[] stations) {
        int step = latest[0].step + 1;
        double t = time(step);
        double stepsPerTime = 1 / (Q_STEP * (TIME_SCALE + t));
        StationSolver solver = new StationSolver(problem, across, TOLERANCE);
        double largestRate = 0;
        for (int i = 0; i <= along.base; i++) {
            double x = along.x(i);
            Scales scales = new Scales(problem, x, t);
            Station old = latest[0].stations[i];
            Station older = step > 1 ? latest[1].stations[i] : null;
            solver.inTime.set(stepsPerTime, old, older);
            if (i > 0) {
                solver.along.set(along.stationsPerLog(x), stations[i - 1], i > 1 ? stations[i - 2] : null);
            }
            solver.solve(BackwardDifference.extrapolate(old, older, stations[i]), scales);
            if (x >= Cone.LEAST_TIMED_X) {
                largestRate = Math.max(largestRate, largestRate(stations[i], solver.inTime, scales));
            }
        }
        return new Level(step, stations, new Summary(stations, across.wallSpacing(), largestRate));
    }

    /** The largest of |U_t| = Xⁿ·|σu_t + au − aζu′/2| and |T_t| = Xⁿ·|θ_t − aζθ′/(2σ)| across the layer. */
    private double largestRate(Station station, BackwardDifference inTime, Scales s) {
        double[] u = station.velocity;
        double[] theta = station.temperature;
        double perSigma = 1 / s.sigma;
        double largest = 0;
        for (int j = 1; j < across.edge; j++) {
            double stretching = s.a * across.zeta[j] / 2 * across.slope[j];
            double uRate = s.sigma * (inTime.weight * u[j] + inTime.known.velocity[j])
                    + s.a * u[j]
                    - stretching * (u[j + 1] - u[j - 1]);
            double thetaRate = inTime.weight * theta[j]
                    + inTime.known.temperature[j]
                    - stretching * perSigma * (theta[j + 1] - theta[j - 1]);
            if (Math.abs(uRate) > largest || Math.abs(thetaRate) > largest) {
                largest = Math.max(Math.abs(uRate), Math.abs(thetaRate));
            }
        }
        return s.wallTemperature * largest;
    }

    @Override
    public boolean endsAt(Level level) {
        return level.step == LAST_STEP;
    }
}
