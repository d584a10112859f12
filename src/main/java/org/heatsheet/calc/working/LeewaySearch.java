package org.heatsheet.calc.working;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.heatsheet.NoConvergence;
import org.heatsheet.model.Case;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Range;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.Step;
import org.heatsheet.text.Refusal;

/**
 * Finds how far each value of a closed-form solution can move before the model turns to other formulas or refuses. A
 * model chooses its formulas in code, so the search moves one value at a time and watches. It starts from the last step:
 * a limit that belongs to a step, such as a Reynolds number's, then holds whichever inputs are changed.
 */
final class LeewaySearch {
    /** Moves away from zero and towards it, as multiples of the value. */
    private static final double[] OUTWARD = {0.001, 1, 9, 99};

    private static final double[] INWARD = {0.001, 0.5, 0.9, 0.99, 1, 2, 11};
    private static final int DIGITS = 7;
    private static final double JUST_PAST = 1e-4;

    private final List<Step> steps;
    private final Trial trial;
    private final Map<Quantity, Leeway> found = new HashMap<>();

    private LeewaySearch(List<Step> steps, Trial trial) {
        this.steps = steps;
        this.trial = trial;
    }

    /** {@code steps} are in the order of calculation, and all that are computed have a closed form. */
    static Map<Quantity, Leeway> of(List<Step> steps, Trial trial) {
        LeewaySearch search = new LeewaySearch(steps, trial);
        Set<Quantity> named = steps.stream()
                .filter(step -> WorkingPlan.isClosed(step))
                .flatMap(step -> step.sources().stream())
                .collect(Collectors.toSet());
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (step.value.isNumber() && step.formula().isEmpty() && !named.contains(step.quantity)) {
                // It only chose the formulas.
                search.found.put(step.quantity, Leeway.only(step.value.number()));
            } else if (step.value.isNumber() && step.quantity.canBeGiven()) {
                search.explore(step, (Scalar) step.quantity);
            }
        }
        return search.found;
    }

    private void explore(Step step, Scalar quantity) {
        double value = step.value.number();
        boolean isInput = step.formula().isEmpty() || step.isLookedUp();
        Optional<List<String>> formulas =
                formulasOf(isInput ? Optional.of(trial.asItIs()) : given(quantity, value), quantity);
        if (!formulas.isPresent()) {
            return;
        }
        DoublePredicate fine = tried -> {
            Optional<Case> c = given(quantity, tried);
            // A computed value need not be possible as a given one.
            return !c.isPresent() && !isInput || formulas.equals(formulasOf(c, quantity));
        };
        double nudge = OUTWARD[0] * scale(quantity, value);
        // Giving a step can itself change how others are found, and then a move shows nothing about its limits.
        if (!isInput && !(fine.test(value + nudge) || fine.test(value - nudge))) {
            return;
        }
        keepLimits(quantity, value, fine);
    }

    private void keepLimits(Scalar quantity, double value, DoublePredicate fine) {
        double scale = scale(quantity, value);
        double low = unlessFlagged(quantity, limit(value, -scale, value > 0 ? INWARD : OUTWARD, fine), -scale, fine);
        double high = unlessFlagged(quantity, limit(value, scale, value < 0 ? INWARD : OUTWARD, fine), scale, fine);
        if (high == value && value == quantity.range().low()) {
            found.put(quantity, Leeway.only(value));
        } else if (Double.isFinite(low) || Double.isFinite(high)) {
            found.put(quantity, new Leeway(low, isAllowed(low, value, fine), high, isAllowed(high, value, fine)));
        }
    }

    /** No limit, if the sheet flags the values just past it anyway. A zero may be a case of its own, as a sharp tool is. */
    private double unlessFlagged(Scalar quantity, double limit, double unit, DoublePredicate fine) {
        boolean zeroSlipsThrough = limit == 0 && !fine.test(0) && !isFlagged(quantity, 0);
        return Double.isInfinite(limit) || zeroSlipsThrough || !isFlagged(quantity, limit + JUST_PAST * unit)
                ? limit
                : unit * Double.POSITIVE_INFINITY;
    }

    /** The size of a move. A zero has none of its own, so it borrows one from the usual range. */
    private static double scale(Scalar quantity, double value) {
        return value == 0
                ? quantity.usualRange()
                                .map(Range::high)
                                .filter(high -> high > 0)
                                .orElse(10.0)
                        / 10
                : Math.abs(value);
    }

    private static boolean isAllowed(double limit, double value, DoublePredicate fine) {
        return limit == value || Double.isInfinite(limit) || fine.test(limit);
    }

    /** Where it stops being fine, in the direction of {@code unit}; infinite if it does not. */
    private static double limit(double value, double unit, double[] moves, DoublePredicate fine) {
        double inside = value;
        for (double move : moves) {
            double outside = value + move * unit;
            if (!fine.test(outside)) {
                if (outside == 0 && fine.test(inside * JUST_PAST)) {
                    // The commonest limit needs no search.
                    return 0;
                }
                int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(unit)));
                double precision = Math.pow(10, -decimals) / 4;
                while (Math.abs(outside - inside) > precision) {
                    double middle = (inside + outside) / 2;
                    if (fine.test(middle)) {
                        inside = middle;
                    } else {
                        outside = middle;
                    }
                }
                return Math.abs(inside - value) < 4 * precision
                        ? value
                        : BigDecimal.valueOf(inside)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .doubleValue();
            }
            inside = outside;
        }
        return unit * Double.POSITIVE_INFINITY;
    }

    private Optional<Case> given(Scalar quantity, double value) {
        try {
            return Optional.of(trial.with(quantity, value));
        } catch (Refusal impossible) {
            return Optional.empty();
        }
    }

    private Optional<List<String>> formulasOf(Optional<Case> c, Scalar leftOut) {
        try {
            return c.map(present -> trial.formulasOf(present, leftOut));
        } catch (Refusal | NoConvergence refused) {
            return Optional.empty();
        }
    }

    /** Whether the sheet flags this change already, by a range or by a limit found before. */
    private boolean isFlagged(Scalar changed, double tried) {
        Map<Quantity, Double> cells = new HashMap<>();
        for (Step step : steps) {
            if (step.value.isNumber()) {
                double value = step.quantity == changed
                        ? tried
                        : step.evaluate(cells::get).orElse(step.value.number());
                cells.put(step.quantity, value);
                boolean holds = Leeway.of(((Scalar) step.quantity).range()).holds(value)
                        && found.getOrDefault(step.quantity, Leeway.ANY).holds(value);
                // A cell that divides by zero gives no cause, so the limit is still wanted.
                if (!holds && Double.isFinite(value)) {
                    return true;
                }
            }
        }
        return false;
    }
}
