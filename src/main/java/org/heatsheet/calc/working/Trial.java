package org.heatsheet.calc.working;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.Step;
import org.heatsheet.model.WorkedSolution;

/** The case of a worked solution once more, to try other values in. */
final class Trial {
    private final WorkedSolution solution;
    private final Case inputs;

    Trial(WorkedSolution solution) {
        this.solution = solution;
        inputs = new Case(solution.model());
        solution.givenInputs().forEach(input -> give(inputs, input));
    }

    Case asItIs() {
        return inputs.copy();
    }

    /** The case with these values given too. */
    Case alsoGiven(List<Step> more) {
        Case c = inputs.copy();
        more.forEach(step -> give(c, step));
        return c;
    }

    /** The case with one number changed; a refusal if the quantity may not be given that. */
    Case with(Scalar quantity, double value) {
        Case c = inputs.copy();
        c.give(quantity, value);
        return c;
    }

    /** The formulas and looked-up numbers that lead to the solution's goal in a case, other than those of one step. */
    List<String> formulasOf(Case c, Scalar leftOut) {
        WorkedSolution other = solution.asked()
                .map(asked -> WorkedSolution.towards(c, asked))
                .orElseGet(() -> WorkedSolution.whole(c));
        List<String> formulas = new ArrayList<>();
        for (Step step : other.calculation()) {
            String formula = step.isLookedUp() ? Double.toString(step.value.number()) : step.formula();
            if (!formula.isEmpty() && step.quantity != leftOut) {
                formulas.add(step.quantity.name() + "=" + formula);
            }
        }
        return formulas;
    }

    private static void give(Case c, Step step) {
        if (step.quantity instanceof Choice) {
            c.give((Choice<?>) step.quantity, step.value.word());
        } else if (step.table().isPresent()) {
            c.give((Scalar) step.quantity, step.table().get());
        } else {
            c.give((Scalar) step.quantity, step.value.number());
        }
    }
}
