package org.heatsheet.cells.functions;

import java.util.List;
import java.util.Optional;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Limits;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SweepFunction;
import org.heatsheet.cells.input.Entry;
import org.heatsheet.cells.input.InputReader;
import org.heatsheet.cells.input.Label;
import org.heatsheet.cells.sweep.Question;
import org.heatsheet.cells.sweep.SweepShape;
import org.heatsheet.cells.sweep.SweptInputs;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.GoalSeek;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Text;

/** HEAT_SOLVE: a Goal Seek that autofills. */
final class HeatSolve extends SweepFunction {
    HeatSolve() {
        super("HEAT_SOLVE");
        declareModel();
        for (String argument : new String[] {"name", "target", "unknown", "low", "high"}) {
            declare(argument, Argument.Use.REQUIRED);
        }
        declareInputs();
    }

    @Override
    protected Question read(List<Grid> given) {
        Model model = model(given);
        Scalar goal = numeric(Label.asked(model, "name", single("name", argument(given, 1))));
        Scalar unknown = numeric(Label.input(
                model,
                "unknown",
                single("unknown", argument(given, 3)),
                argument(given, 4).first(),
                argument(given, 5).first()));
        InputReader reader = InputReader.of(model, argumentsFrom(given, 6));
        reader.entries().remove(unknown);
        SweptInputs inputs = new SweptInputs(model, reader.entries().values(), reader.reading());
        Amounts target = amounts("target", goal, argument(given, 2), inputs.shape);
        Amounts low = amounts("low", unknown, argument(given, 4), inputs.shape);
        Amounts high = amounts("high", unknown, argument(given, 5), inputs.shape);
        return new Question(inputs.shape) {

            @Override
            public Cell answer(int row, int column) {
                return Cell.of(root(row, column));
            }

            @Override
            public Cost cost(int row, int column) {
                return seek(row, column).cost();
            }

            @Override
            public Optional<Quantity> answered(int row, int column) {
                return Optional.of(unknown);
            }

            @Override
            public Optional<WorkedSolution> solution(int row, int column) {
                return Optional.of(WorkedSolution.towards(seek(row, column).caseAt(root(row, column)), goal));
            }

            private double root(int row, int column) {
                return seek(row, column).solve(target.at(row, column), Limits.WORK_MICROS);
            }

            private GoalSeek seek(int row, int column) {
                return new GoalSeek(inputs.at(row, column), goal, unknown, low.at(row, column), high.at(row, column));
            }
        };
    }

    /** An argument in the unit of {@code quantity}, which may be swept. */
    private static Amounts amounts(String name, Scalar quantity, Grid values, SweepShape shape) {
        shape.include(Text.plain(name), values);
        Entry reader = Entry.listed(quantity, values, "", "");
        return (row, column) -> {
            Cell cell = values.broadcast(row, column);
            if (cell.isBlank()) {
                throw CellTexts.refusal("noAmount", Text.plain(name), quantity);
            }
            return reader.number(cell);
        };
    }

    private interface Amounts {
        double at(int row, int column);
    }
}
