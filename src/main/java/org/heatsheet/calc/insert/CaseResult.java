package org.heatsheet.calc.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heatsheet.calc.office.FormulaSyntax;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.units.Units;

/** A result that stands under an inserted case. */
final class CaseResult {
    final Scalar quantity;
    private final Model model;
    private final String function;
    private final String word;

    private CaseResult(Model model, ModelFunction function, int which) {
        this.model = model;
        this.function = function.name();
        word = function.results().words().get(which);
        quantity = function.results().values().get(which);
    }

    /** The model's main result, and after it a temperature if that is none. */
    static List<CaseResult> of(Model model) {
        List<CaseResult> results = new ArrayList<>();
        ModelFunction main = model.functions().get(0);
        results.add(new CaseResult(model, main, 0));
        // A tool's two contacts make one balance.
        if ("TOOL_FLUX".equals(main.name())) {
            results.add(new CaseResult(model, main, main.results().indexOf("flank")));
        }
        model.functions().stream()
                .filter(function -> !function.isPositional())
                .map(function -> new CaseResult(model, function, 0))
                .filter(CaseResult::isTemperature)
                .findFirst()
                .filter(temperature -> !results.get(0).isTemperature())
                .ifPresent(results::add);
        return results;
    }

    private boolean isTemperature() {
        return quantity.unit() == Units.KELVIN || quantity.unit() == Units.CELSIUS;
    }

    String formula(String inputs) {
        return "=" + function + "(" + FormulaSyntax.quoted(word) + ";" + inputs + ")";
    }

    /** Of the sample case with one input changed; empty if that is refused. */
    Optional<WorkedSolution> solvedWith(Scalar input, double value) {
        List<Grid> arguments = sample();
        arguments.add(Grid.of(Cell.of(input.name())));
        arguments.add(Grid.of(Cell.of(value)));
        return SheetFunctions.named(function).solution(arguments, 0, 0);
    }

    Optional<WorkedSolution> solved() {
        return SheetFunctions.named(function).solution(sample(), 0, 0);
    }

    private List<Grid> sample() {
        List<Grid> arguments = new ArrayList<>();
        arguments.add(Grid.of(Cell.of(word)));
        for (Quantity input : model.essentialInputs()) {
            input.sample().ifPresent(value -> {
                arguments.add(Grid.of(Cell.of(input.name())));
                arguments.add(Grid.of(Cell.of(value)));
            });
        }
        return arguments;
    }
}
