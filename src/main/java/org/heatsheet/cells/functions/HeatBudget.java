package org.heatsheet.cells.functions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.input.Label;
import org.heatsheet.cells.sweep.Sweep;
import org.heatsheet.model.Case;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.WorkedSolution;

/** HEAT_BUDGET: what each tolerance adds to an uncertainty, largest first. */
final class HeatBudget extends SheetFunction {
    private static final class Contribution {
        final Scalar quantity;
        final double value;
        final double tolerance;
        final double slope;

        Contribution(Tolerance tolerance, Case c, Scalar result) {
            quantity = tolerance.quantity;
            slope = tolerance.slope(c, result);
            value = c.ask(quantity).number();
            this.tolerance = tolerance.amount(c);
        }

        double effect() {
            return Math.abs(slope * tolerance);
        }

        List<Cell> row(double result, double uncertainty) {
            return Arrays.asList(
                    Cell.of(quantity.name()),
                    Cell.of(value),
                    finite(tolerance, quantity),
                    Cell.of(quantity.unit().symbol()),
                    result == 0 ? Cell.BLANK : finite(slope * (value / result) + 0.0, quantity),
                    finite(effect(), quantity),
                    finite(uncertainty == 0 ? 0 : Math.pow(effect() / uncertainty, 2), quantity));
        }
    }

    HeatBudget() {
        super("HEAT_BUDGET");
        declareModel();
        declare("name", Argument.Use.REQUIRED);
        declareTolerances();
        declareInputs();
    }

    @Override
    protected Grid compute(List<Grid> given) {
        Scalar result = result(given);
        List<Tolerance> tolerances = Tolerance.read(model(given), argument(given, 2));
        Case c = oneCase(given, 3);
        Sweep.requireAffordable(Tolerance.cost(tolerances, c, result));
        List<Contribution> contributions = tolerances.stream()
                .map(tolerance -> new Contribution(tolerance, c, result))
                .sorted(Comparator.comparingDouble(Contribution::effect).reversed())
                .collect(Collectors.toList());
        double uncertainty =
                contributions.stream().mapToDouble(Contribution::effect).reduce(0, Math::hypot);
        return Grid.of(contributions.stream()
                .map(contribution -> contribution.row(c.ask(result).number(), uncertainty))
                .collect(Collectors.toList()));
    }

    @Override
    protected Optional<WorkedSolution> work(List<Grid> given, int row, int column) {
        return Optional.of(WorkedSolution.towards(oneCase(given, 3), result(given)));
    }

    private static Scalar result(List<Grid> given) {
        return numeric(Label.asked(model(given), "name", single("name", argument(given, 1))));
    }
}
