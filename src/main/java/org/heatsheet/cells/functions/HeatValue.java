package org.heatsheet.cells.functions;

import java.util.List;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SweepFunction;
import org.heatsheet.cells.input.Label;
import org.heatsheet.cells.sweep.Question;
import org.heatsheet.cells.sweep.SweptInputs;
import org.heatsheet.cells.sweep.ValueQuestion;
import org.heatsheet.model.Model;

/** HEAT_VALUE: any input, intermediate or result by name. */
final class HeatValue extends SweepFunction {
    HeatValue() {
        super("HEAT_VALUE");
        declareModel();
        declare("name", Argument.Use.REQUIRED);
        declareInputs();
    }

    @Override
    protected Question read(List<Grid> given) {
        Model model = model(given);
        Grid names = argument(given, 1);
        ValueQuestion.Asked asked = ValueQuestion.asked(names, cell -> Label.asked(model, "name", cell));
        return new ValueQuestion(SweptInputs.read(model, argumentsFrom(given, 2)), asked).sweeping("name", names);
    }
}
