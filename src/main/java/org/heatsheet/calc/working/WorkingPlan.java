package org.heatsheet.calc.working;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heatsheet.NoConvergence;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.StepCondition;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Refusal;

/** What an inserted working holds: its rows, what its HeatSheet calls are given, and which changes it must flag. */
final class WorkingPlan {
    private static final double SAME_NUMBER = 1e-9;

    final WorkedSolution solution;
    /** Cells that hold a number or a word. Those that HeatSheet calls are given come first. */
    final List<Step> inputs;
    /** Cells that hold a formula, each after those that it uses. */
    final List<Step> steps;

    final List<Step> tables;
    /** How many of the inputs the HeatSheet calls are given. */
    final int passed;

    private final Model model;
    private final List<Step> open;
    private final Set<Quantity> fixed = new HashSet<>();

    WorkingPlan(WorkedSolution solution) {
        this.solution = solution;
        model = solution.model();
        List<Step> all = solution.calculation();
        // Where the add-in is needed anyway, a property that depends on a temperature is better a call than a number.
        boolean hasCalls = all.stream().anyMatch(step -> !isConstant(step) && !isClosed(step));
        Predicate<Step> isFormula = step -> !isConstant(step) || hasCalls && model.isNamed() && dependsOnNumber(step);
        steps = those(all, isFormula);
        open = those(steps, step -> !isClosed(step));

        List<Step> constants = those(all, isFormula.negate());
        // A material's name describes the case. Calls get every input, as a model may ask only whether one is there.
        Set<Quantity> listed = quantities(constants);
        constants.addAll(those(
                solution.givenInputs(),
                input -> !listed.contains(input.quantity) && (needsAddIn() || input.quantity instanceof Choice)));
        List<Step> given = new ArrayList<>();
        if (open.isEmpty()) {
            fixWhatOnlyChoseFormulas(all);
            // Some values mean another law once they are given, as a fitted kc11 does.
            those(
                            constants,
                            step -> step.origin != Step.Origin.GIVEN
                                    && step.quantity.canBeGiven()
                                    && !changesNothing(Collections.singletonList(step)))
                    .forEach(step -> fixed.add(step.quantity));
        } else {
            given = model.isNamed() ? passable(constants) : constants;
            fixWhatCallsMiss(constants, given);
        }
        Set<Quantity> first = quantities(given);
        tables = those(constants, step -> step.table().isPresent());
        inputs = those(constants, step -> !step.table().isPresent());
        inputs.sort(Comparator.comparing((Step step) -> !first.contains(step.quantity))
                .thenComparing(Step::isLookedUp)
                .thenComparing(step -> model.quantities().indexOf(step.quantity)));
        passed = given.size() - tables.size();
    }

    private static boolean isConstant(Step step) {
        return !step.value.isNumber()
                || step.isLookedUp()
                || step.origin != Step.Origin.COMPUTED && step.formula().isEmpty();
    }

    private static boolean dependsOnNumber(Step step) {
        return step.isLookedUp() && step.sources().stream().anyMatch(source -> !(source instanceof Choice));
    }

    static boolean isClosed(Step step) {
        return !step.isLookedUp() && step.calcFormula().isPresent();
    }

    boolean needsAddIn() {
        return !open.isEmpty();
    }

    /** The values that a number may take: its own alone, if the sheet's formulas would not follow another. */
    Leeway leeway(Step step) {
        if (fixed.contains(step.quantity)) {
            return Leeway.only(step.value.number());
        }
        return inputs.contains(step) ? Leeway.of(((Scalar) step.quantity).possible) : Leeway.ANY;
    }

    /** What else must hold for the sheet's formulas to be the model's. A sheet with calls compares itself with them instead. */
    Optional<StepCondition> condition(Step step) {
        Set<Quantity> onSheet = quantities(inputs);
        onSheet.addAll(quantities(steps));
        return step.condition().filter(condition -> !needsAddIn() && onSheet.containsAll(condition.quantities()));
    }

    private void fixWhatOnlyChoseFormulas(List<Step> all) {
        Set<Quantity> named = all.stream()
                .filter(WorkingPlan::isClosed)
                .flatMap(step -> step.sources().stream())
                .collect(Collectors.toSet());
        for (Step step : all) {
            if (step.formula().isEmpty() && !named.contains(step.quantity)
                    || step.condition()
                            .filter(condition -> condition.isEquality)
                            .isPresent()) {
                fixed.add(step.quantity);
            }
        }
    }

    /**
     * Whether the sheet should compare a step with the add-in's own value. Where steps are solved numerically, trying
     * values beforehand would take too long; instead each chain of plain formulas is checked at its end.
     */
    boolean isCompared(Step step) {
        return needsAddIn()
                && isClosed(step)
                && (model.isNamed() || functionFor(step).isPresent())
                && steps.stream()
                        .noneMatch(later -> isClosed(later) && later.sources().contains(step.quantity));
    }

    /** The function with a fixed list of arguments that gives a step, in a model that users cannot name. */
    Optional<ModelFunction> functionFor(Step step) {
        return model.functions().stream()
                .filter(function ->
                        function.isPositional() && function.results().values().contains(step.quantity))
                .findFirst();
    }

    /** The given inputs, and each default or looked-up value that changes nothing by being given. */
    private List<Step> passable(List<Step> constants) {
        List<Step> passable = those(constants, step -> step.origin == Step.Origin.GIVEN);
        List<Step> others = those(constants, step -> step.origin != Step.Origin.GIVEN && step.quantity.canBeGiven());
        if (changesNothing(others)) {
            passable.addAll(others);
            return passable;
        }
        List<Step> harmless = new ArrayList<>();
        for (Step other : others) {
            harmless.add(other);
            if (!changesNothing(harmless)) {
                harmless.remove(other);
            }
        }
        passable.addAll(harmless);
        return passable;
    }

    private boolean changesNothing(List<Step> more) {
        try {
            Case c = solution.caseAlsoGiven(more);
            return steps.stream()
                    .allMatch(step -> Math.abs(c.ask(step.quantity).number() - step.value.number())
                            <= SAME_NUMBER * Math.abs(step.value.number()));
        } catch (Refusal | NoConvergence refused) {
            return false;
        }
    }

    /** A call follows only the cells that it is given, and a number follows none. */
    private void fixWhatCallsMiss(List<Step> constants, List<Step> given) {
        Set<Quantity> reaching = quantities(given);
        for (Step step : open) {
            boolean isCall = model.isNamed() || functionFor(step).isPresent();
            fixed.addAll(isCall ? Collections.emptyList() : step.sources());
        }
        for (Step step : constants) {
            if (step.isLookedUp()) {
                fixed.addAll(step.sources());
            }
            if (!reaching.contains(step.quantity)) {
                fixed.add(step.quantity);
            }
        }
        fixed.retainAll(quantities(constants));
    }

    private static List<Step> those(List<Step> steps, Predicate<Step> wanted) {
        return steps.stream().filter(wanted).collect(Collectors.toCollection(ArrayList::new));
    }

    private static Set<Quantity> quantities(List<Step> steps) {
        return steps.stream().map(step -> step.quantity).collect(Collectors.toSet());
    }
}
