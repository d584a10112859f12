package org.heatsheet.cone;

/** Each way in which a cone solver can fail. No input in range gets there, so these go in behind the range checks. */
public enum FailingSolve {
    NEWTON_STALLS("the iteration", () -> {
        var problem = new Problem(0.7, 0, 0);
        new StationSolver(problem, CrossGrid.of(problem, 0.125, 1), 0).conduction();
    }),
    NEWTON_BLOWS_UP("the iteration", () -> {
        var grid = CrossGrid.of(new Problem(0.7, 0, 0), 0.125, 1);
        Snapshot.steady(new Problem(0.7, Double.NaN, 0), new SlantGrid(0), grid);
    }),
    MANUAL_BLOWS_UP(
            "the march to the steady state",
            () -> new ManualSolution(new Problem(0.7, -300, 0)).local(Wall.FRICTION, 1, Cone.STEADY)),
    MANUAL_IS_UNSTEADY_AT_THE_LAST_STEP("the march to the steady state", () -> {
        var scheme = new ManualScheme(new Problem(0.7, 0, 0));
        Level start = scheme.start();
        scheme.next(new Level[] {new Level(20_000, start.stations, start.summary)}, start.blankStations());
    }),
    TRANSIENT_OUTLASTS_THE_MARCH(
            "the march to the steady state",
            () -> new RefinedSolution(new Problem(100, 1, 1000)).settling(Wall.NUSSELT, 1, 0.001));

    public final String stage;
    public final Runnable solve;

    FailingSolve(String stage, Runnable solve) {
        this.stage = stage;
        this.solve = solve;
    }
}
