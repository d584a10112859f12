package org.heatsheet.model.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** How a result of a case moves with one of its inputs or steps, by finite differences. It speaks cell units. */
public final class Sensitivity {
    /** The two one-sided slopes differ by less than this factor unless a formula bends or jumps between them. */
    private static final double SMOOTH = 3;
    /** Two steps from an edge differ in slope by less than this share if the curve has a slope there. */
    private static final double STRAIGHT = 0.1;

    private final Case inputs;
    private final Scalar result;
    private final Scalar moved;
    private final double value;
    private final double tolerance;
    private final double step;

    /** {@code tolerance} sets the step where the value is too near 0 to do so. */
    public Sensitivity(Case inputs, Scalar result, Scalar moved, double tolerance) {
        if (moved.range().isWhole()) {
            throw Texts.COMMON.refusal("slope.whole", moved);
        }
        this.inputs = inputs;
        this.result = result;
        this.moved = moved;
        this.tolerance = tolerance;
        value = inputs.ask(moved).number();
        double size = Math.max(Math.abs(value), tolerance);
        step = inputs.model().slopeStep.applyAsDouble(inputs, result) * (size > 0 ? size : 1);
    }

    /** The work of {@code result} and of its slope to each of {@code moved}. It solves nothing. */
    public static Cost cost(Case inputs, Scalar result, List<Scalar> moved) {
        List<Cost> costs = new ArrayList<>();
        costs.add(inputs.cost(result));
        for (Scalar quantity : moved) {
            boolean needsSolve = inputs.cost(quantity).solveMicros() > 0;
            for (int side = -1; side <= 1; side += 2) {
                costs.add(needsSolve ? costs.get(0) : new Sensitivity(inputs, result, quantity, 0).costAt(side));
            }
        }
        return Cost.together(costs);
    }

    private Cost costAt(int steps) {
        try {
            return moved.range().contains(value + steps * step) ? caseAt(steps).cost(result) : inputs.cost(result);
        } catch (Refusal pastAnEdge) {
            return inputs.cost(result);
        }
    }

    /** Central, but one-sided at the edge of a range and beside a jump. */
    public double slope() {
        refuseIfBypassed();
        double here = inputs.ask(result).number();
        double ahead = (at(1) - here) / step;
        double behind = (here - at(-1)) / step;
        if (Double.isNaN(ahead) && Double.isNaN(behind)) {
            throw hemmedIn();
        }
        if (Double.isNaN(ahead) || Double.isNaN(behind)) {
            return Double.isNaN(ahead) ? oneSided(-1, behind) : oneSided(1, ahead);
        }
        int steeper = Math.abs(ahead) > Math.abs(behind) ? 1 : -1;
        double steep = steeper > 0 ? ahead : behind;
        double gentle = steeper > 0 ? behind : ahead;
        // A bend stays steep further on; a jump does not.
        boolean jumps =
                Math.abs(steep) > SMOOTH * Math.abs(gentle) && Math.abs(steep) > SMOOTH * Math.abs(furtherOn(steeper));
        return jumps ? gentle : (ahead + behind) / 2;
    }

    private void refuseIfBypassed() {
        if (moved.bypassed
                && !inputs.has(moved)
                && moved != result
                && inputs.cost(result).solveMicros() > 0) {
            Case traced = inputs.traced();
            traced.ask(moved);
            List<Quantity> given = traced.sourcesOf(moved);
            given.removeIf(source -> source instanceof Choice || !inputs.has(source));
            throw Texts.COMMON.refusal("slope.bypassed", moved, Text.joined(", ", given));
        }
    }

    /** The slope over the second step on one side. */
    private double furtherOn(int side) {
        return (at(2 * side) - at(side)) / (side * step);
    }

    /** A curve may leave an edge upright, as √h does, or by a jump. Then only the change over the tolerance tells. */
    private double oneSided(int side, double near) {
        double far = furtherOn(side);
        if (Math.abs(near - far) <= STRAIGHT * Math.abs(near)) {
            return 1.5 * near - 0.5 * far;
        }
        double steps = side * Math.max(1, tolerance / step);
        double overTolerance = (at(steps) - inputs.ask(result).number()) / (steps * step);
        if (Double.isNaN(overTolerance)) {
            throw hemmedIn();
        }
        return overTolerance;
    }

    private Refusal hemmedIn() {
        return Texts.COMMON.refusal("slope.hemmedIn", inputs.stated(moved), result);
    }

    /** NaN if the model has no answer there. */
    private double at(double steps) {
        if (!moved.range().contains(value + steps * step)) {
            return Double.NaN;
        }
        try {
            // A later rule need not read a result that its formula names, as nobody can give one.
            return moved.canBeGiven()
                    ? caseAt(steps).ask(result).number()
                    : new OwnValues(inputs, Collections.singletonMap(moved, value + steps * step)).following(result);
        } catch (Refusal pastAnEdge) {
            return Double.NaN;
        }
    }

    private Case caseAt(double steps) {
        Case c = inputs.copy();
        c.pin(moved, value + steps * step);
        return c;
    }
}
