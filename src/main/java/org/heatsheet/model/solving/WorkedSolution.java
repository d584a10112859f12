package org.heatsheet.model.solving;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Cost;
import org.heatsheet.model.FaultSearch;
import org.heatsheet.model.InputAudit;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Remark;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Refusal;

/** The worked solution of a case: every quantity that it used, in the order one computes them, and its remarks. */
public final class WorkedSolution {
    private static final double COST_OF_LISTING_MICROS = 20;

    private final Case solved;
    private final Quantity asked;
    private final List<Quantity> used;
    private final List<Quantity> unreached;
    private final List<Remark> remarks;

    /** {@code asked} is null for the whole case. */
    private WorkedSolution(Case inputs, Quantity asked) {
        this.asked = asked;
        solved = inputs.traced();
        Function<Case, List<? extends Quantity>> goals =
                c -> asked == null ? goals(c) : Collections.singletonList(asked);
        BitSet reached = new BitSet();
        try {
            solved.check();
            goals.apply(solved).forEach(goal -> reached.or(solved.trace().readBy(() -> solved.value(goal))));
        } catch (Refusal refusal) {
            throw FaultSearch.explained(solved, refusal, goals);
        }
        used = quantities(solved::wasUsed);
        if (asked == null) {
            solved.model().furtherGoals.forEach(goal -> reached.or(addIfKnown(goal)));
        }
        solved.model().reviews.forEach((result, review) -> {
            if (used.contains(result)) {
                reached.or(solved.trace().readBy(() -> review.accept(solved)));
            }
        });
        InputAudit audit = new InputAudit(solved, reached);
        unreached = audit.unreached;
        // A misread input comes first, as it may be the cause of all the rest.
        remarks = new ArrayList<>(solved.reading().remarks);
        remarks.addAll(audit.unusual);
        remarks.addAll(solved.remarks());
        if (asked == null) {
            remarks.addAll(audit.aboutUnreached());
        }
        remarks.sort(Comparator.comparing((Remark remark) -> remark.level).reversed());
    }

    /** Returns all that the goal rests on, or nothing if the case does not give it. */
    private BitSet addIfKnown(Scalar goal) {
        try {
            BitSet read = solved.trace().readBy(() -> solved.get(goal));
            used.addAll(quantities(
                    quantity -> read.get(quantity.slot) && solved.wasUsed(quantity) && !used.contains(quantity)));
            return read;
        } catch (Refusal notInThisCase) {
            return new BitSet();
        }
    }

    /** Everything that the model can say about the case. */
    public static WorkedSolution whole(Case c) {
        return new WorkedSolution(c, null);
    }

    /** Only what leads to {@code asked}. */
    public static WorkedSolution towards(Case c, Quantity asked) {
        return new WorkedSolution(c, asked);
    }

    /** The work of {@link #whole}. */
    public static Cost costOfWhole(Case c) {
        c.check();
        Cost cost = Cost.each(COST_OF_LISTING_MICROS);
        for (Scalar goal : goals(c)) {
            cost = cost.and(c.cost(goal));
        }
        return cost;
    }

    private static List<Scalar> goals(Case c) {
        return c.model().goals.entrySet().stream()
                .filter(goal -> goal.getValue().test(c))
                .map(Map.Entry::getKey)
                .collect(Collectors.toList());
    }

    private List<Quantity> quantities(Predicate<Quantity> wanted) {
        return solved.model().quantities().stream().filter(wanted).collect(Collectors.toCollection(ArrayList::new));
    }

    public Model model() {
        return solved.model();
    }

    /** The quantity that the solution leads to; empty if it is that of a whole case. */
    public Optional<Quantity> asked() {
        return Optional.ofNullable(asked);
    }

    /** The rows of HEAT_STEPS, in the order of the definition. */
    public List<Step> steps() {
        return used.stream()
                .filter(quantity -> solved.has(quantity) || quantity.isRowOfSteps.test(solved))
                .map(quantity -> new Step(solved, quantity))
                .collect(Collectors.toList());
    }

    /** The steps and all that their formulas name, each after those that it is computed from. */
    public List<Step> calculation() {
        List<Step> ordered = new ArrayList<>();
        BitSet seen = new BitSet();
        used.forEach(quantity -> addAfterSources(quantity, ordered, seen));
        return ordered;
    }

    private void addAfterSources(Quantity quantity, List<Step> ordered, BitSet seen) {
        if (!seen.get(quantity.slot)) {
            seen.set(quantity.slot);
            Step step = new Step(solved, quantity);
            step.sources().forEach(source -> addAfterSources(source, ordered, seen));
            ordered.add(step);
        }
    }

    /** All that the user gave, whether it is used or not. */
    public List<Step> givenInputs() {
        return quantities(solved::has).stream()
                .map(quantity -> new Step(solved, quantity))
                .collect(Collectors.toList());
    }

    /** Its case once more, with the values of these steps given too. */
    public Case caseAlsoGiven(List<Step> more) {
        Case c = solved.copy();
        for (Step step : more) {
            if (step.quantity instanceof Choice) {
                c.give((Choice<?>) step.quantity, step.value.word());
            } else {
                c.give((Scalar) step.quantity, step.value.number());
            }
        }
        return c;
    }

    /** Given inputs that do not reach what was asked for, other than those that repeat their defaults. */
    public List<Quantity> unreached() {
        return Collections.unmodifiableList(unreached);
    }

    /** Warnings first, then notes. */
    public List<Remark> remarks() {
        return Collections.unmodifiableList(remarks);
    }

    /** The level of the gravest remark. */
    public Remark.Level level() {
        return remarks.isEmpty() ? Remark.Level.NONE : remarks.get(0).level;
    }
}
