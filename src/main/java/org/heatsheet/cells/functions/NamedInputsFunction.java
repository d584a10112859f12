package org.heatsheet.cells.functions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SweepFunction;
import org.heatsheet.cells.sweep.Question;
import org.heatsheet.cells.sweep.SweptInputs;
import org.heatsheet.cells.sweep.ValueQuestion;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;
import org.heatsheet.text.Vocabulary;
import org.heatsheet.units.Unit;
import org.heatsheet.units.Units;

/** A model's function of the form {@code (which; inputs…)}, such as CONTACT_TEMP. */
final class NamedInputsFunction extends SweepFunction {
    private static final Texts WIZARD = new Texts("wizard");

    private final Model model;
    private final Vocabulary<Scalar> results;

    NamedInputsFunction(Model model, ModelFunction function) {
        super(function.name(), function.description());
        this.model = model;
        results = function.results();
        declare("which", Argument.Use.REQUIRED, language -> resultsByUnit().in(language));
        declare("inputs", Argument.Use.REPEATED, language -> mainInputs().in(language));
    }

    @Override
    protected Question read(List<Grid> given) {
        Grid which = argument(given, 0);
        ValueQuestion.Asked asked = ValueQuestion.asked(which, cell -> results.read("which", word(cell)));
        return new ValueQuestion(SweptInputs.read(model, argumentsFrom(given, 1)), asked).sweeping("which", which);
    }

    /** Such as: "mean", "rake" in K; "ratio". */
    private Text resultsByUnit() {
        Map<Unit, List<Text>> words = new LinkedHashMap<>();
        for (int i = 0; i < results.words().size(); i++) {
            words.computeIfAbsent(results.values().get(i).unit(), unit -> new ArrayList<>())
                    .add(Text.plain('"' + results.words().get(i) + '"'));
        }
        List<Text> groups = new ArrayList<>();
        words.forEach((unit, group) -> groups.add(CellTexts.get(
                unit == Units.NONE ? "argument.noUnit" : "argument.inUnit", Text.joined(", ", group), unit)));
        return CellTexts.get("argument.which", Text.joined("; ", groups));
    }

    /** The names of the sample case; the wizard has no room for the rest. A bare list would read as the order of values. */
    private Text mainInputs() {
        List<Text> names = new ArrayList<>();
        Text example = null;
        for (Quantity input : model.offeredInputs()) {
            if (input.sample().isPresent()) {
                Unit unit = input.unit();
                names.add(language -> input.name() + (unit == Units.NONE ? "" : " " + unit.in(language)));
                if (example == null && input.sample().get().isNumber()) {
                    Text value = Text.exact(input.sample().get().number());
                    example = language -> '"' + input.name() + "\"; " + value.in(language);
                }
            }
        }
        return WIZARD.get("wizard.namedInputs", example, Text.joined(", ", names));
    }
}
