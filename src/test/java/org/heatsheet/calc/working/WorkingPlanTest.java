package org.heatsheet.calc.working;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heatsheet.Sampler;
import org.heatsheet.catalogue.Lab;
import org.heatsheet.catalogue.OrdinaryCase;
import org.heatsheet.catalogue.StepFormulas;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;
import org.junit.jupiter.api.Test;

class WorkingPlanTest {
    private static final int CASES = Integer.getInteger("working.cases", 30);
    private static final int CHANGES = 40;

    @Test
    void aChangedInputIsEitherFollowedToTheAddInsValueOrFlagged() {
        var random = new Sampler(13);
        int followed = 0;
        int flagged = 0;
        for (Model model : OrdinaryCase.models()) {
            if (model.name().matches("cone|elliptic|tapered")) {
                continue;
            }
            for (Lab lab : OrdinaryCase.of(model, CASES, 13)) {
                WorkedSolution solution = StepFormulas.solution(lab);
                WorkingPlan plan = new WorkingPlan(solution);
                List<Step> numbers = plan.inputs.stream()
                        .filter(input ->
                                input.value.isNumber() && !plan.leeway(input).isOneValue())
                        .toList();
                for (int i = 0; i < CHANGES && !plan.needsAddIn() && !numbers.isEmpty(); i++) {
                    Step input = random.oneOf(numbers);
                    double value = input.value.number() == 0
                            ? random.between(-5, 5)
                            : input.value.number() * (i % 8 == 0 ? 0 : random.logBetween(0.3, 3));
                    Map<Quantity, Double> cells = cells(plan, input, value);
                    if (isFlagged(plan, cells)) {
                        flagged++;
                        continue;
                    }
                    followed++;
                    Lab changed = lab.with(input.quantity.name(), value);
                    for (Step step : plan.steps) {
                        double own = changed.value(step.quantity.name());
                        assertEquals(
                                own,
                                cells.get(step.quantity),
                                1e-7 * Math.abs(own) + 1e-12,
                                step.quantity.name() + " in " + changed);
                    }
                }
            }
        }
        // One change in eight is to zero, which few inputs allow.
        assertTrue(flagged > 0 && followed > 2 * flagged, followed + " followed, " + flagged + " flagged");
    }

    @Test
    void aLimitThatTiesTwoValuesIsMetFromEitherSide() {
        // The cooled square must cover the cut, whose width is t / sin 45°.
        WorkingPlan plan = new WorkingPlan(StepFormulas.solution(Lab.CUT.with("'alpha1';8000;'l01';4")));
        Map<String, Step> inputs = new HashMap<>();
        plan.inputs.forEach(input -> inputs.put(input.quantity.name(), input));
        for (double factor : new double[] {0.999, 1.001}) {
            assertEquals(factor < 1, isFlagged(plan, cells(plan, inputs.get("l01"), factor * 2 * Math.sqrt(2))));
            assertEquals(factor > 1, isFlagged(plan, cells(plan, inputs.get("t"), factor * 4 / Math.sqrt(2))));
        }
    }

    @Test
    void aLimitThatTiesTwoValuesHoldsWhenBothAreChanged() {
        WorkingPlan plan = new WorkingPlan(StepFormulas.solution(Lab.CUT.with("'alpha1';8000;'l01';4")));
        for (double depth : new double[] {5.6, 5.7}) {
            Map<Quantity, Double> cells = new HashMap<>();
            Map<String, Double> changes = Map.of("l01", 8.0, "t", depth);
            plan.inputs.forEach(input ->
                    cells.put(input.quantity, changes.getOrDefault(input.quantity.name(), input.value.number())));
            plan.steps.forEach(
                    step -> cells.put(step.quantity, step.evaluate(cells::get).orElseThrow()));
            assertEquals(depth * Math.sqrt(2) > 8, isFlagged(plan, cells));
        }
    }

    private static Map<Quantity, Double> cells(WorkingPlan plan, Step changed, double value) {
        Map<Quantity, Double> cells = new HashMap<>();
        plan.inputs.forEach(input -> cells.put(input.quantity, input == changed ? value : input.value.number()));
        plan.steps.forEach(
                step -> cells.put(step.quantity, step.evaluate(cells::get).orElseThrow()));
        return cells;
    }

    private static boolean isFlagged(WorkingPlan plan, Map<Quantity, Double> cells) {
        return Stream.concat(plan.inputs.stream(), plan.steps.stream())
                .filter(step -> step.value.isNumber())
                .anyMatch(step -> plan.condition(step)
                                .filter(condition -> !condition.holds(cells::get))
                                .isPresent()
                        || !plan.leeway(step).holds(cells.get(step.quantity))
                        || !Leeway.of(((Scalar) step.quantity).range()).holds(cells.get(step.quantity)));
    }
}
