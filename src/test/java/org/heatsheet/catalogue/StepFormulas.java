package org.heatsheet.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Typing;
import org.heatsheet.cells.sweep.SweptInputs;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;

/** Holds the formulas that a worked solution shows to the rules that compute its values. */
public final class StepFormulas {
    private StepFormulas() {}

    public static WorkedSolution solution(Lab lab) {
        var model = Catalogue.named().read("model", lab.model());
        return WorkedSolution.whole(SweptInputs.read(model, Formula.arguments(Typing.formula(lab.inputs())))
                .at(0, 0));
    }

    /** Each closed form names only steps above it, and gives its step's value. Returns the steps that have none. */
    public static List<String> assertHold(Lab lab) {
        Map<Quantity, Double> above = new HashMap<>();
        var open = new ArrayList<String>();
        for (Step step : solution(lab).calculation()) {
            String where = step.quantity.name() + " = " + step.formula() + " in " + lab;
            if (step.calcFormula().isPresent()) {
                assertTrue(above.keySet().containsAll(step.sources()), where);
                double value = step.value.number();
                assertEquals(value, step.evaluate(above::get).orElseThrow(), allowance(value), where);
            } else if (step.origin == Step.Origin.COMPUTED) {
                assertFalse(step.formula().isBlank(), where);
                open.add(step.quantity.name());
            }
            above.put(step.quantity, step.value.number());
        }
        return open;
    }

    /** A value that is 0 but for rounding has no digits to agree in. */
    public static double allowance(double value) {
        return Math.abs(value) < 1e-13 ? 1e-13 : 1e-9 * Math.abs(value);
    }
}
