package org.heatsheet.cone;

/** The refined steady state on one grid, by a march from the apex. */
final class SteadyLayer {
    private static final double TOLERANCE = 1e-9;
    private static final int FIRST_DOUBLING = -3;
    private static final int LAST_DOUBLING = 10;

    private SteadyLayer() {}

    static Level solve(Problem problem, SlantGrid along, CrossGrid across) {
        StationSolver solver = new StationSolver(problem, across, TOLERANCE);
        Station[] stations = new Station[along.base + 1];
        stations[0] = firstStation(problem, solver, along.x(0));
        for (int i = 1; i <= along.base; i++) {
            double x = along.x(i);
            Station older = i > 1 ? stations[i - 2] : null;
            solver.along.set(along.stationsPerLog(x), stations[i - 1], older);
            Station guess = BackwardDifference.extrapolate(stations[i - 1], older, new Station(across.edge + 1));
            stations[i] = solver.solve(guess, new Scales(problem, x, Cone.STEADY));
        }
        return new Level(0, stations, new Summary(stations, across.wallSpacing(), 0));
    }

    /** Newton's method needs a close start, so convection is turned on by degrees, with t as the dial. */
    private static Station firstStation(Problem problem, StationSolver solver, double x) {
        Scales steady = new Scales(problem, x, Cone.STEADY);
        Station station = solver.conduction();
        for (int doubling = FIRST_DOUBLING; doubling <= LAST_DOUBLING; doubling++) {
            solver.solve(station, new Scales(problem, x, Math.scalb(steady.turnover, doubling)));
        }
        return solver.solve(station, steady);
    }
}
