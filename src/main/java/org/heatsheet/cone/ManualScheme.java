package org.heatsheet.cone;

import java.util.Arrays;
import org.heatsheet.NoConvergence;

/**
 * The paper's Crank–Nicolson scheme, its (11) to (13), on its own grid, with U and T carried by the velocities of the
 * old level.
 */
final class ManualScheme implements Scheme {
    static final int BASE = 20;
    static final int EDGE = 280;
    static final double DX = 0.05;
    static final double DY = 0.05;
    static final double DT = 0.01;

    /** The paper stops when nothing changes by 1e-5 in a step. */
    private static final double STEADY_RATE = 1e-5 / DT;
    /** At t = 200. */
    private static final int LAST_STEP = 20_000;

    private final Problem problem;

    ManualScheme(Problem problem) {
        this.problem = problem;
    }

    @Override
    public double[] key(int index) {
        return problem.key(index);
    }

    @Override
    public int depth() {
        return 1;
    }

    @Override
    public int stepsPerRestart() {
        return 48;
    }

    @Override
    public Level start() {
        Station[] stations = new Station[BASE + 1];
        Arrays.fill(stations, new Station(EDGE + 1));
        return new Level(0, stations, new Summary(stations, DY, Double.POSITIVE_INFINITY));
    }

    @Override
    public Level next(Level[] latest, Station[] stations) {
        Station[] old = latest[0].stations;
        Line line = new Line();
        double largestChange = 0;
        for (int i = 1; i <= BASE; i++) {
            Station station = stations[i];
            double[] temperature = station.temperature;
            temperature[0] = Math.pow(i * DX, problem.exponent);
            line.carryUpstream(old[i], old[i - 1].temperature, stations[i - 1].temperature, temperature);
            line.solve(old[i], old[i].temperature, 1 / problem.prandtl, 0, temperature);

            double[] velocity = station.velocity;
            line.carryUpstream(old[i], old[i - 1].velocity, stations[i - 1].velocity, velocity);
            addBuoyancy(old[i].temperature, temperature, velocity);
            line.solve(old[i], old[i].velocity, 1, problem.magnetic, velocity);

            integrateContinuity(i, stations[i - 1].velocity, station);
            largestChange = largestChange(old[i].velocity, velocity, largestChange);
            largestChange = largestChange(old[i].temperature, temperature, largestChange);
        }
        if (!Double.isFinite(stations[BASE].crossFlow[EDGE]) || latest[0].step == LAST_STEP) {
            throw new NoConvergence(NoConvergence.Stage.STEADY_STATE);
        }
        return new Level(latest[0].step + 1, stations, new Summary(stations, DY, largestChange / DT));
    }

    private static void addBuoyancy(double[] oldTemperature, double[] temperature, double[] source) {
        for (int j = 1; j < EDGE; j++) {
            source[j] += (oldTemperature[j] + temperature[j]) / 2;
        }
    }

    /** The radius is (i + 1)ΔX: the paper prints iΔX, but only this reproduces its tables. */
    private static void integrateContinuity(int i, double[] upstream, Station station) {
        double[] u = station.velocity;
        double spreading = 1 + 1.0 / (i + 1);
        double v = 0;
        for (int j = 1; j <= EDGE; j++) {
            v -= DY / (2 * DX) * ((u[j] + u[j - 1]) * spreading - upstream[j] - upstream[j - 1]);
            station.crossFlow[j] = v;
        }
    }

    private static double largestChange(double[] old, double[] next, double soFar) {
        double largest = soFar;
        for (int j = 0; j < EDGE; j++) {
            double change = next[j] - old[j];
            // Math.max is slower, and would do no more than pass on a NaN, which V shows as well.
            if (change * change > largest * largest) {
                largest = Math.abs(change);
            }
        }
        return largest;
    }

    @Override
    public boolean endsAt(Level level) {
        return level.summary.largestRate < STEADY_RATE;
    }

    /** Solves g_t + U·g_X + V·g_Y = D·g_YY − drag·g + source on one line of nodes. */
    private static final class Line {
        /** After elimination, g′[j] = next[j] + share[j]·g′[j + 1]. */
        private final double[] share = new double[EDGE];

        /** Starts the source with what the flow brings from the line upstream, which is known at both levels. */
        void carryUpstream(Station flow, double[] oldUpstream, double[] newUpstream, double[] source) {
            for (int j = 1; j < EDGE; j++) {
                source[j] = flow.velocity[j] * (0.5 / DX) * (oldUpstream[j] + newUpstream[j]);
            }
        }

        /**
         * {@code next} holds the wall value and the source, and receives the new level of g. Each pivot is the ratio of
         * two leading minors, whose recurrence has no division for the next row to wait for. The rows are scaled to a
         * diagonal near 1, so that the minors stay in range.
         */
        void solve(Station flow, double[] g, double diffusivity, double drag, double[] next) {
            double scale = 1 / (1 / DT + diffusivity / (DY * DY));
            double diffusion = scale * diffusivity / (2 * DY * DY);
            double storage = scale / DT;
            double steadyLoss = 2 * diffusion + scale * drag / 2;
            double minor = 1;
            double coupled = 0;
            double last = next[0];
            for (int j = 1; j < EDGE; j++) {
                double carried = flow.crossFlow[j] * (scale * (0.25 / DY));
                double below = diffusion + carried;
                double above = diffusion - carried;
                double loss = flow.velocity[j] * (scale * (0.5 / DX)) + steadyLoss;
                double known = scale * next[j] + (storage - loss) * g[j] + below * g[j - 1] + above * g[j + 1];
                double nextMinor = (storage + loss) * minor - below * coupled;
                double perPivot = minor / nextMinor;
                coupled = above * minor;
                minor = nextMinor;
                last = known * perPivot + below * perPivot * last;
                share[j] = above * perPivot;
                next[j] = last;
            }
            for (int j = EDGE - 2; j > 0; j--) {
                last = next[j] + share[j] * last;
                next[j] = last;
            }
        }
    }
}
