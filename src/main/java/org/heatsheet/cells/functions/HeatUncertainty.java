package org.heatsheet.cells.functions;

import java.util.List;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SweepFunction;
import org.heatsheet.cells.input.Label;
import org.heatsheet.cells.sweep.Question;
import org.heatsheet.cells.sweep.Sweep;
import org.heatsheet.cells.sweep.SweptInputs;
import org.heatsheet.cells.sweep.ValueQuestion;
import org.heatsheet.model.Case;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Model;
import org.heatsheet.model.Scalar;

/** HEAT_UNCERTAINTY: the root of the summed squares of slope times tolerance. */
final class HeatUncertainty extends SweepFunction {
    HeatUncertainty() {
        super("HEAT_UNCERTAINTY");
        declareModel();
        declare("name", Argument.Use.REQUIRED);
        declareTolerances();
        declareInputs();
    }

    @Override
    protected Question read(List<Grid> given) {
        Model model = model(given);
        Grid names = argument(given, 1);
        ValueQuestion.Asked asked = ValueQuestion.asked(names, cell -> Label.asked(model, "name", cell));
        List<Tolerance> tolerances = Tolerance.read(model, argument(given, 2));
        SweptInputs inputs = SweptInputs.read(model, argumentsFrom(given, 3));
        return new ValueQuestion(inputs, asked) {

            @Override
            public Cell answer(int row, int column) {
                Case c = inputs.at(row, column);
                Scalar result = numeric(asked.at(row, column));
                if (inputs.shape.size() == 1) {
                    Sweep.requireAffordable(cost(row, column));
                }
                double total = 0;
                for (Tolerance tolerance : tolerances) {
                    total = Math.hypot(total, tolerance.slope(c, result) * tolerance.amount(c));
                }
                return finite(total, result);
            }

            @Override
            public Cost cost(int row, int column) {
                return Tolerance.cost(tolerances, inputs.at(row, column), numeric(asked.at(row, column)));
            }
        }.sweeping("name", names);
    }
}
