package org.heatsheet.cells.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SweepFunction;
import org.heatsheet.cells.input.Entry;
import org.heatsheet.cells.input.Provenance;
import org.heatsheet.cells.sweep.Question;
import org.heatsheet.cells.sweep.SweptInputs;
import org.heatsheet.cells.sweep.ValueQuestion;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Reading;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Text;
import org.heatsheet.units.Units;

/** A function with a fixed list of arguments, such as GRAETZ_THETA. */
final class PositionalFunction extends SweepFunction {
    private final Model model;
    private final List<Quantity> quantities;
    private final Scalar result;

    PositionalFunction(Model model, ModelFunction function) {
        super(function.name(), function.description());
        this.model = model;
        quantities = function.arguments();
        result = function.results().values().get(0);
        for (Quantity quantity : quantities) {
            Argument.Use use = quantity.whenBlank().isPresent() ? Argument.Use.OPTIONAL : Argument.Use.REQUIRED;
            declare(quantity.name(), use, help(quantity));
        }
    }

    private static Text help(Quantity quantity) {
        List<Text> parts = new ArrayList<>();
        if (quantity instanceof Choice) {
            parts.add(quantity.meaning());
        } else {
            String key = quantity.unit() == Units.NONE ? "argument.noUnit" : "argument.inUnit";
            parts.add(CellTexts.get(key, quantity.meaning(), quantity.unit()));
        }
        quantity.allowed().ifPresent(parts::add);
        quantity.whenBlank().ifPresent(parts::add);
        return Text.joined("; ", parts);
    }

    @Override
    protected Question read(List<Grid> given) {
        return new ValueQuestion(new SweptInputs(model, entries(given), Reading.PLAIN), (row, column) -> result);
    }

    @Override
    public List<Provenance> inputs(List<Grid> given, int row, int column) {
        return entries(given).stream()
                .map(entry -> entry.provenance(quantities.indexOf(entry.quantity), row, column))
                .collect(Collectors.toList());
    }

    private List<Entry> entries(List<Grid> given) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < quantities.size(); i++) {
            Quantity quantity = quantities.get(i);
            Grid value = argument(given, i);
            if (value.isRange()
                    || !(quantity instanceof Choice
                            ? value.first().isNoWord()
                            : value.first().isBlank())) {
                entries.add(Entry.argument(quantity, value, ""));
            }
        }
        return entries;
    }
}
