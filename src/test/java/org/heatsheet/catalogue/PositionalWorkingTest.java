package org.heatsheet.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps that Explain This Cell shows for a function with a fixed list of arguments. */
class PositionalWorkingTest {
    @ParameterizedTest
    @CsvSource({
        "FAST_SOURCE, 0.8 0.05 40, true, (7.2)",
        "FAST_SOURCE, 3 0 40 leading 0, true, (7.2)",
        "FAST_SOURCE, 0.8 0.05 40 leading, false, (7.2)",
        "BAND_SOURCE, 0.8 0.05 40, false, (8.2)",
        "GRAETZ_THETA, 0.05 0.5, false, (4)",
        "GRAETZ_THETA, 0.05 0.5 cosine, false, (6)",
        "GRAETZ_THETA, 0.05 0.5 parabolic, true, (8)",
        "GRAETZ_THETA, 0 1 parabolic, true, (8)",
        "GRAETZ_RESIDUAL, 0.05 0.7 parabolic, true, (9)",
        "GRAETZ_RESIDUAL, 0.05 0.7 cosine, false, (7)",
        "GRAETZ_BULK, 0.1, false, ''",
        "GRAETZ_NU, 0.1, false, ''",
        "GRAETZ_NU, 1E-8 mean, true, ''",
        "GRAETZ_NU, 50 mean, true, ''",
        "GRAETZ_NU, 500 mean, false, ''",
        "GRAETZ_EIGEN, 3 coefficient, false, ''",
        "MATHIEU_CHANNEL_ROOT, 0 1 0.5 1, false, (32)",
        "MATHIEU_A, 5 21, false, (19)",
        "MATHIEU_CE, 5 21 0.7, false, ''"
    })
    void theLastStepHasATrueFormulaOrNamesItsSeries(String name, String arguments, boolean isClosed, String equation) {
        Model model = Catalogue.all().stream()
                .filter(one -> one.functions().stream()
                        .anyMatch(function -> function.name().equals(name)))
                .findFirst()
                .orElseThrow();
        ModelFunction function = model.functions().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        Case c = given(model, function.arguments(), arguments.split(" "));
        List<Step> steps =
                WorkedSolution.towards(c, function.results().values().get(0)).calculation();
        Step last = steps.get(steps.size() - 1);
        assertEquals(isClosed, last.calcFormula().isPresent(), last.formula());
        assertEquals(equation, last.equation());
        double value = last.value.number();
        last.evaluate(source -> c.ask(source).number())
                .ifPresent(byFormula -> assertEquals(value, byFormula, StepFormulas.allowance(value)));
    }

    private static Case given(Model model, List<Quantity> arguments, String[] values) {
        var c = new Case(model);
        for (int i = 0; i < values.length; i++) {
            if (arguments.get(i) instanceof Choice<?> choice) {
                c.give(choice, values[i]);
            } else {
                c.give((Scalar) arguments.get(i), Double.parseDouble(values[i]));
            }
        }
        return c;
    }
}
