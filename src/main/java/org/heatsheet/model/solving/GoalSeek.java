package org.heatsheet.model.solving;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.heatsheet.NoConvergence;
import org.heatsheet.model.Case;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** Finds the value of one input, between two ends, that brings a quantity to a target. It speaks cell units. */
public final class GoalSeek {
    private static final double ACCURACY = 1e-12;
    /** A root that misses the target by more than this share lies on a jump. */
    private static final double LARGEST_MISS = 1e-6;

    private static final int USUAL_EVALUATIONS = 12;
    private static final int MOST_EVALUATIONS = 400;
    private static final int MOST_HALVINGS = 20;
    private static final int HALVINGS_TO_JUMP = 40;

    private final Case inputs;
    private final Scalar goal;
    private final Scalar unknown;
    private final double low;
    private final double high;

    public GoalSeek(Case inputs, Scalar goal, Scalar unknown, double oneEnd, double otherEnd) {
        if (unknown.range().isWhole()) {
            throw Texts.COMMON.refusal("solve.whole", unknown);
        }
        this.inputs = inputs;
        this.goal = goal;
        this.unknown = unknown;
        low = Math.min(oneEnd, otherEnd);
        high = Math.max(oneEnd, otherEnd);
    }

    public Case caseAt(double value) {
        Case c = inputs.copy();
        c.giveTrial(unknown, value);
        return c;
    }

    /** The work of a usual search. */
    public Cost cost() {
        return costOfOneTrial().times(USUAL_EVALUATIONS);
    }

    private Cost costOfOneTrial() {
        Cost atLow = caseAt(low).cost(goal);
        Cost atHigh = caseAt(high).cost(goal);
        return atLow.solveKey().equals(atHigh.solveKey())
                ? atLow.dearer(atHigh)
                : atLow.dearer(atHigh).unshared();
    }

    /** Gives up rather than do more than {@code mostMicros} of work. */
    public double solve(double target, double mostMicros) {
        double atLow;
        double atHigh;
        try {
            atLow = valueAt(low);
        } catch (Refusal refusal) {
            return shortOf(low, high, target, mostMicros, refusal);
        }
        try {
            atHigh = valueAt(high);
        } catch (Refusal refusal) {
            return shortOf(high, low, target, mostMicros, refusal);
        }
        if (atLow == target || atHigh == target) {
            return atLow == target ? low : high;
        }
        if (isPastJump(low) != isPastJump(high)) {
            OptionalDouble root = besideJump(target, mostMicros);
            if (root.isPresent()) {
                return root.getAsDouble();
            }
        }
        if (atLow < target == atHigh < target) {
            throw Texts.COMMON.refusal(
                    "solve.noBracket",
                    goal.stated(Text.exact(target)),
                    unknown.stated(Text.exact(low)),
                    goal.stated(Text.number(atLow, 6)),
                    unknown.stated(Text.exact(high)),
                    goal.stated(Text.number(atHigh, 6)));
        }
        int evaluations =
                (int) Math.min(MOST_EVALUATIONS, mostMicros / costOfOneTrial().eachMicros());
        double root = search(target, atLow, atHigh, evaluations);
        double scale = Math.max(Math.abs(target), Math.min(Math.abs(atLow - target), Math.abs(atHigh - target)));
        if (Math.abs(valueAt(root) - target) > LARGEST_MISS * scale) {
            throw Texts.COMMON.refusal(
                    "solve.jump", goal.stated(Text.exact(target)), unknown.stated(Text.number(root)));
        }
        return root;
    }

    private boolean isPastJump(double value) {
        return inputs.model().isPastJump.test(caseAt(value));
    }

    /** The ends alone do not tell which side of a jump holds a root. Empty if neither side does, nor the jump. */
    private OptionalDouble besideJump(double target, double mostMicros) {
        double[] ends = isPastJump(low) ? new double[] {high, low} : new double[] {low, high};
        double[] near = ends.clone();
        for (int halving = 0; halving < HALVINGS_TO_JUMP; halving++) {
            double middle = near[0] / 2 + near[1] / 2;
            near[isPastJump(middle) ? 1 : 0] = middle;
        }
        for (int side = 0; side < 2; side++) {
            if (valueAt(ends[side]) < target != valueAt(near[side]) < target) {
                return OptionalDouble.of(
                        new GoalSeek(inputs, goal, unknown, ends[side], near[side]).solve(target, mostMicros));
            }
        }
        if (valueAt(near[0]) < target != valueAt(near[1]) < target) {
            throw Texts.COMMON.refusal(
                    "solve.regimeJump", goal.stated(Text.exact(target)), unknown.stated(Text.number(near[0])));
        }
        return OptionalDouble.empty();
    }

    /** A generous end may lie where the model refuses, as where water would boil, and the root well before it. */
    private double shortOf(double refusedEnd, double otherEnd, double target, double mostMicros, Refusal refusal) {
        OptionalDouble atOther = valueIfAny(otherEnd);
        double trialMicros = costOfOneTrial().eachMicros();
        double sound = otherEnd;
        double refused = refusedEnd;
        for (int trial = 1;
                atOther.isPresent() && trial <= MOST_HALVINGS && 2 * trial * trialMicros < mostMicros;
                trial++) {
            double middle = sound / 2 + refused / 2;
            OptionalDouble value = valueIfAny(middle);
            if (!value.isPresent()) {
                refused = middle;
            } else if (value.getAsDouble() < target == atOther.getAsDouble() < target) {
                sound = middle;
            } else {
                return new GoalSeek(inputs, goal, unknown, sound, middle).solve(target, mostMicros / 2);
            }
        }
        throw refusal;
    }

    private OptionalDouble valueIfAny(double value) {
        try {
            return OptionalDouble.of(valueAt(value));
        } catch (Refusal refusal) {
            return OptionalDouble.empty();
        }
    }

    private double search(double target, double atLow, double atHigh, int evaluations) {
        double smallerEnd = Math.min(Math.abs(low), Math.abs(high));
        double resolution = ACCURACY * (smallerEnd > 0 ? smallerEnd : ACCURACY * (high - low));
        // Scaled, so that the solver's products of two misses neither overflow nor vanish.
        double span = Math.max(Math.abs(atLow - target), Math.abs(atHigh - target));
        try {
            return new BrentSolver(ACCURACY, resolution, 0)
                    .solve(evaluations, value -> (valueAt(value) - target) / span, low, high, low / 2 + high / 2);
        } catch (TooManyEvaluationsException e) {
            throw new NoConvergence(NoConvergence.Stage.ROOT);
        }
    }

    private double valueAt(double value) {
        Case c = caseAt(value);
        try {
            return c.ask(goal).number();
        } catch (Refusal refusal) {
            throw Texts.COMMON.refusal("solve.refusedAt", unknown.stated(Text.number(value, 6)), refusal.reason());
        }
    }
}
