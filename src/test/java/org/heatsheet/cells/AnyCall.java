package org.heatsheet.cells;

import static org.heatsheet.cells.SampleCall.text;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.Sampler;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Range;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.Value;

/** A sample call with a few inputs changed to anything: usual values, the ends of their ranges, or junk. */
public final class AnyCall {
    private static final List<Double> JUNK =
            List.of(0.0, -1.0, 1e308, -1e308, 1e-308, Double.MIN_VALUE, 1e30, 1e-30, 0.5, 3e9);

    private AnyCall() {}

    public static List<Grid> arguments(Model model, ModelFunction function, Sampler random) {
        if (!function.isPositional()) {
            List<Grid> inputs = new ArrayList<>();
            if (function.name().equals("CUT_TEMP")) {
                // The sample case has no point, or every solution of it would solve the field.
                inputs.addAll(List.of(
                        text("along"),
                        Grid.of(Cell.of(random.between(-1, 2))),
                        text("above"),
                        Grid.of(Cell.of(random.between(-0.5, 2)))));
            }
            inputs.addAll(inputs(model, random));
            return SampleCall.after(random.oneOf(function.results().words()), inputs);
        }
        List<Grid> arguments = SampleCall.positional(function);
        for (int i = random.whole(1, arguments.size()); i > 0; i--) {
            int changed = random.whole(0, arguments.size() - 1);
            arguments.set(changed, anyValue(function.arguments().get(changed), random));
        }
        return arguments;
    }

    public static List<Grid> inputs(Model model, Sampler random) {
        List<Grid> inputs = new ArrayList<>(SampleCall.pairs(model));
        List<Quantity> givable =
                model.quantities().stream().filter(Quantity::canBeGiven).toList();
        for (int i = random.whole(1, 4); i > 0; i--) {
            Quantity changed = random.oneOf(random.whole(0, 3) == 0 ? givable : model.offeredInputs());
            inputs.add(text(changed.name()));
            inputs.add(anyValue(changed, random));
        }
        return inputs;
    }

    private static Grid anyValue(Quantity quantity, Sampler random) {
        if (quantity instanceof Choice<?> choice) {
            return text(random.oneOf(choice.words().words()));
        }
        return switch (random.whole(0, 24)) {
            case 0 -> random.oneOf(List.of(text(""), text("junk"), Grid.OMITTED));
            case 1 -> {
                double[] cells = {
                    0,
                    anyNumber((Scalar) quantity, random),
                    random.logBetween(1, 1e4),
                    anyNumber((Scalar) quantity, random)
                };
                yield new Grid(
                        random.whole(1, 2),
                        random.whole(1, 3),
                        (row, column) -> Cell.of(cells[(2 * row + column) % 4]));
            }
            default -> Grid.of(Cell.of(anyNumber((Scalar) quantity, random)));
        };
    }

    private static double anyNumber(Scalar quantity, Sampler random) {
        Range range = quantity.range();
        double low = Math.max(range.low(), -Double.MAX_VALUE);
        double high = Math.min(range.high(), Double.MAX_VALUE);
        double usual =
                quantity.usual().map(Value::number).filter(value -> value != 0).orElse(1.0);
        double value = switch (random.whole(0, 7)) {
            case 0 -> random.oneOf(JUNK);
            case 1 -> random.oneOf(List.of(low, Math.nextUp(low), high, Math.nextDown(high)));
            case 2 -> random.logBetween(1e-300, 1e300);
            case 3 -> usual * random.logBetween(1e-9, 1e9);
            case 4, 5 -> high - low < 1e300 ? random.between(low, high) : usual * random.logBetween(0.01, 100);
            default -> usual * random.logBetween(0.3, 3);
        };
        return range.isWhole() ? Math.rint(value) : value;
    }
}
