package org.heatsheet.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Typing;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every named model's definition owes to the input rules and to the worked solution. */
class DefinitionsTest {
    private static Stream<DynamicTest> forEachModel(Consumer<Model> check) {
        return OrdinaryCase.models().stream().map(model -> dynamicTest(model.name(), () -> check.accept(model)));
    }

    @TestFactory
    Stream<DynamicTest> everyClosedFormGivesItsStepsValue() {
        return forEachModel(model -> OrdinaryCase.of(model, 120, 1).forEach(StepFormulas::assertHold));
    }

    @TestFactory
    Stream<DynamicTest> everyNumberThatCanBeGivenHasAUsualRangeThatHoldsItsSampleAndDefault() {
        return forEachModel(model -> assertEquals(
                List.of(),
                model.quantities().stream()
                        .filter(quantity -> quantity instanceof Scalar && quantity.canBeGiven())
                        .map(Scalar.class::cast)
                        .filter(input -> input.usualRange().isEmpty()
                                || !input.sample().stream().allMatch(value -> input.isUsual(value.number()))
                                || !input.prefill().stream().allMatch(value -> input.isUsual(value.number())))
                        .map(Quantity::name)
                        .toList()));
    }

    @TestFactory
    Stream<DynamicTest> anInputThatIsCalledUnusedChangesNoResult() {
        return forEachModel(model -> OrdinaryCase.of(model, 24, 2).forEach(lab -> {
            WorkedSolution solution = StepFormulas.solution(lab);
            for (Quantity input : solution.unreached()) {
                assertTrue(
                        solution.remarks().stream()
                                .anyMatch(remark -> remark.text.subject().equals(input.name())),
                        input.name() + " in " + lab);
                for (Step step : solution.givenInputs()) {
                    if (step.quantity == input && input instanceof Scalar) {
                        assertSameResults(model, lab, lab.with(input.name(), step.value.number() * 0.97));
                    }
                }
            }
        }));
    }

    private static void assertSameResults(Model model, Lab lab, Lab changed) {
        model.functions()
                .forEach(function -> function.results().words().forEach(which -> {
                    double before = resultOrNaN(function.name(), which, lab);
                    double after = resultOrNaN(function.name(), which, changed);
                    // A refusal is NaN, and must stay one.
                    assertEquals(before, after, function.name() + " " + which + " of " + changed);
                }));
    }

    private static double resultOrNaN(String function, String which, Lab lab) {
        return Formula.grid(Typing.formula("=%s('%s';%s)".formatted(function, which, lab.inputs())))
                .first()
                .number();
    }
}
