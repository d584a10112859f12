package org.heatsheet.cells;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;

/** Arguments made from a model's sample case. */
public final class SampleCall {
    private SampleCall() {}

    /** The sample case as name and value pairs. */
    public static List<Grid> pairs(Model model) {
        var pairs = new ArrayList<Grid>();
        for (Quantity quantity : model.quantities()) {
            quantity.sample().ifPresent(value -> {
                pairs.add(text(quantity.name()));
                pairs.add(Grid.of(Cell.of(value)));
            });
        }
        return pairs;
    }

    public static List<Grid> positional(ModelFunction function) {
        var arguments = new ArrayList<Grid>();
        for (Quantity quantity : function.arguments()) {
            arguments.add(
                    quantity.sample().map(value -> Grid.of(Cell.of(value))).orElse(Grid.OMITTED));
        }
        return arguments;
    }

    public static List<Grid> after(String word, List<Grid> rest) {
        var arguments = new ArrayList<>(rest);
        arguments.add(0, text(word));
        return arguments;
    }

    public static Grid text(String text) {
        return Grid.of(Cell.of(text));
    }
}
