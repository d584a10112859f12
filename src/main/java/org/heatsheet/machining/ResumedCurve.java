package org.heatsheet.machining;

import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.heatsheet.NoConvergence;
import org.heatsheet.NoConvergence.Stage;

/**
 * Interrupted cutting by the manual's rule. The state of a cycle is its start: the Fourier number on the curve E at
 * which its cut resumes. Starts rise towards a fixed point. If that takes very many cycles, each changes the start so
 * little that it is a smooth function of the cycle's number, which is then integrated instead of being stepped.
 */
final class ResumedCurve implements EdgeHistory {
    private static final double COOLING_RATE = 0.04;
    private static final int STEPPED_CYCLES = 256;
    /** How many cycles ahead are stepped to find the start's derivative. */
    private static final int LOOK_AHEAD = 5;

    private static final double ROUNDING = 1e-14;
    private static final double DRIFT_TOLERANCE = 1e-11;
    /** Newton's method doubles its digits, so a step this small leaves only rounding. */
    private static final double LAST_NEWTON_STEP = 1e-8;

    private static final int MOST_ITERATIONS = 300;
    private static final int MOST_DRIFT_EVALUATIONS = 3000;
    /** A pause that takes less than this share off the temperature is no pause. */
    private static final double LEAST_LOSS = 1e-100;
    /** With any greater loss, the settled spread is below this. */
    private static final double GREATEST_SPREAD = 1e60;

    private final EdgeCurve curve;
    private final double cut;
    /** The shares of the temperature that a pause leaves and takes, each to full precision. */
    private final double kept;

    private final double lost;

    ResumedCurve(EdgeCurve curve, double cut, double idle) {
        this.curve = curve;
        this.cut = cut;
        kept = exp(-COOLING_RATE * idle);
        lost = -expm1(-COOLING_RATE * idle);
    }

    @Override
    public double cutting(double cycle, double elapsed) {
        return curve.at(start(cycle) + elapsed);
    }

    @Override
    public double idling(double cycle, double elapsed) {
        return cutting(cycle, cut) * exp(-COOLING_RATE * elapsed);
    }

    private double start(double cycle) {
        if (lost < LEAST_LOSS) {
            return (cycle - 1) * cut;
        }
        if (cycle == InterruptedCut.SETTLED) {
            return settledStart();
        }
        double start = 0;
        for (int done = 1; done < min(cycle, STEPPED_CYCLES); done++) {
            double advance = advance(start);
            if (advance <= ROUNDING * start) {
                return start;
            }
            start += advance;
        }
        return cycle <= STEPPED_CYCLES ? start : drift(start, cycle);
    }

    /** The next cycle's start less this one's. */
    private double advance(double start) {
        double top = EdgeCurve.spread(start + cut);
        double peak = curve.at(start + cut);
        double tangentSetback = lost * peak / curve.slope(top);
        if (tangentSetback < top / 2) {
            double setback = setback(top, lost * peak, tangentSetback);
            return cut - setback * (2 * top - setback) / 4;
        }
        double resumed = spreadAt(kept * peak, top);
        return resumed * resumed / 4 - start;
    }

    /** How far below the spread {@code top} E is lower by {@code drop}. E is concave, so Newton never overshoots. */
    private double setback(double top, double drop, double overestimate) {
        double setback = overestimate;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double step = (curve.gainOverSpread(top - setback, setback) - drop) / curve.slope(top - setback);
            setback -= step;
            if (step <= LAST_NEWTON_STEP * setback) {
                return setback;
            }
        }
        throw new NoConvergence(Stage.ROOT);
    }

    /** The spread, below {@code top}, at which E has this value. */
    private double spreadAt(double value, double top) {
        double spread = 0;
        double shortfall = value;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double step = min(shortfall / curve.slope(spread), top - spread);
            if (step <= LAST_NEWTON_STEP * spread) {
                return spread + step;
            }
            shortfall -= curve.gainOverSpread(spread, step);
            spread += step;
        }
        throw new NoConvergence(Stage.ROOT);
    }

    /** Where a pause takes off just what the cut has added. In logarithms that balance is nearly straight. */
    private double settledStart() {
        if (kept < ROUNDING) {
            return advance(0);
        }
        UnivariateFunction surplus = logStart -> {
            double start = exp(logStart);
            return log(kept * curve.gain(start, cut) / (lost * curve.at(start)));
        };
        double belowSecondSpread = kept * curve.at(cut) / EdgeCurve.FIRST_SLOPE / 2;
        try {
            return exp(new BrentSolver(ROUNDING / 10, ROUNDING)
                    .solve(MOST_ITERATIONS, surplus, 2 * log(belowSecondSpread / 2), 2 * log(GREATEST_SPREAD / 2)));
        } catch (MathIllegalArgumentException | MathIllegalStateException e) {
            throw new NoConvergence(Stage.ROOT);
        }
    }

    /** Carries the start on from the last stepped cycle, doubling the count, until it gets there or has settled. */
    private double drift(double stepped, double cycle) {
        double settled = settledStart();
        FirstOrderDifferentialEquations equation = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 1;
            }

            @Override
            public void computeDerivatives(double count, double[] start, double[] rate) {
                rate[0] = driftRate(max(stepped / 2, min(2 * settled, start[0])));
            }
        };
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, cycle, 0, DRIFT_TOLERANCE);
        integrator.setMaxEvaluations(MOST_DRIFT_EVALUATIONS);
        double[] start = {stepped};
        for (double done = STEPPED_CYCLES; done < cycle; done *= 2) {
            if (start[0] >= (1 - 10 * DRIFT_TOLERANCE) * settled) {
                return settled;
            }
            double more = min(done, cycle - done);
            integrator.setInitialStepSize(min(more, done / 2));
            try {
                integrator.integrate(equation, 0, start, more, start);
            } catch (MathIllegalArgumentException | MathIllegalStateException e) {
                throw new NoConvergence(Stage.ITERATION);
            }
        }
        return start[0];
    }

    /** The derivative of the start by the cycle's number, from forward differences: Δ − Δ²/2 + Δ³/3 − … */
    private double driftRate(double start) {
        double[] differences = new double[LOOK_AHEAD];
        double ahead = start;
        for (int i = 0; i < LOOK_AHEAD; i++) {
            differences[i] = advance(ahead);
            ahead += differences[i];
        }
        double rate = 0;
        for (int order = 1; order <= LOOK_AHEAD; order++) {
            rate += differences[0] / order;
            for (int i = 0; i < LOOK_AHEAD - order; i++) {
                differences[i] -= differences[i + 1];
            }
        }
        return rate;
    }
}
