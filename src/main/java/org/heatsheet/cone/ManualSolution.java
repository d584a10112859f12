package org.heatsheet.cone;

import static org.heatsheet.cone.ManualScheme.BASE;
import static org.heatsheet.cone.ManualScheme.DT;
import static org.heatsheet.cone.ManualScheme.DX;
import static org.heatsheet.cone.ManualScheme.DY;
import static org.heatsheet.cone.ManualScheme.EDGE;

import java.util.function.ToDoubleFunction;
import org.heatsheet.cone.March.History;
import org.heatsheet.math.Stencil;

/** Results of the paper's scheme: formed at the nodes, and linear between them in X, Y and t. */
final class ManualSolution implements Solution {
    private static final int LINEAR = 2;
    /** Later than any march ends; the last level stands for all times after it. */
    private static final int LATEST_STEP = 1_000_000;

    private final Problem problem;
    private final March march;

    ManualSolution(Problem problem) {
        this.problem = problem;
        march = new March(new ManualScheme(problem));
    }

    private static Stencil stepsAround(double t) {
        return new Stencil(Math.min(t / DT, LATEST_STEP), LINEAR, LATEST_STEP);
    }

    private static Stencil linesAround(double x) {
        return new Stencil(x / DX, LINEAR, BASE);
    }

    @Override
    public Profile profile(double x, double t) {
        Stencil steps = stepsAround(t);
        Stencil lines = linesAround(x);
        Station nodal = new Station(EDGE + 1);
        for (int k = 0; k < LINEAR; k++) {
            Level level = march.level(steps.node(k));
            for (int i = 0; i < LINEAR; i++) {
                nodal.add(steps.weight(k) * lines.weight(i), level.stations[lines.node(i)]);
            }
        }
        return Profile.of(nodal, y -> new Stencil(Math.min(y / DY, EDGE), LINEAR, EDGE), 0);
    }

    @Override
    public double local(Wall result, double x, double t) {
        return atTime(t, localReading(result, x));
    }

    /** Simpson's rule; line 0 adds nothing. */
    @Override
    public double mean(Wall result, double t) {
        double[] weights = new double[BASE + 1];
        for (int i = 1; i <= BASE; i++) {
            int simpson = i == BASE ? 1 : 2 + 2 * (i % 2);
            weights[i] = simpson * DX / 3 * result.meanWeight(i * DX) * perSlope(result, i);
        }
        return atTime(t, summary -> {
            double sum = 0;
            for (int i = 1; i <= BASE; i++) {
                sum += weights[i] * result.slopes(summary)[i];
            }
            return sum;
        });
    }

    @Override
    public double settling(Wall result, double x, double tolerance) {
        History history = march.history(March.TO_THE_END);
        ToDoubleFunction<Summary> reading = localReading(result, x);
        double steady = reading.applyAsDouble(history.at(history.lastStep()));
        return Settling.lastFall(
                step -> Math.abs(reading.applyAsDouble(history.at(step)) / steady - 1),
                step -> step * DT,
                history.lastStep(),
                tolerance);
    }

    @Override
    public double fieldSettling(double tolerance) {
        History history = march.history(March.TO_THE_END);
        int step = 1;
        while (step < history.lastStep() && history.at(step).largestRate >= tolerance) {
            step++;
        }
        return step * DT;
    }

    /** The share by which Nu stands off the middle of its zigzag: Crank–Nicolson rings after the sudden start. */
    double zigzag(double x, double t) {
        int wanted = stepsAround(t).node(0) + 1;
        History history = march.history(wanted + 1);
        int step = Math.min(wanted, history.lastStep() - 1);
        ToDoubleFunction<Summary> nusselt = localReading(Wall.NUSSELT, x);
        double here = nusselt.applyAsDouble(history.at(step));
        double around = (nusselt.applyAsDouble(history.at(step - 1)) + nusselt.applyAsDouble(history.at(step + 1))) / 2;
        double middle = (here + around) / 2;
        return Math.abs(here / middle - 1);
    }

    private double atTime(double t, ToDoubleFunction<Summary> reading) {
        Stencil steps = stepsAround(t);
        History history = march.history(steps.node(1));
        double earlier = reading.applyAsDouble(history.at(steps.node(0)));
        return earlier + steps.weight(1) * (reading.applyAsDouble(history.at(steps.node(1))) - earlier);
    }

    private ToDoubleFunction<Summary> localReading(Wall result, double x) {
        Stencil lines = linesAround(x);
        double nearer = lines.weight(0) * perSlope(result, lines.node(0));
        double further = lines.weight(1) * perSlope(result, lines.node(1));
        return summary ->
                nearer * result.slopes(summary)[lines.node(0)] + further * result.slopes(summary)[lines.node(1)];
    }

    /** F = U_Y and Nu = −X^(1−n)·T_Y, both 0 on line 0. */
    private double perSlope(Wall result, int line) {
        return result == Wall.FRICTION || line == 0 ? 1 : Math.pow(line * DX, 1 - problem.exponent);
    }
}
