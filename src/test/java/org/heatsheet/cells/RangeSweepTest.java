package org.heatsheet.cells;

import static org.heatsheet.cells.SampleCall.after;
import static org.heatsheet.cells.SampleCall.text;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heatsheet.Sampler;
import org.heatsheet.model.Catalogue;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Range;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.Value;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Every function over its whole range, its edges and junk. {@code -Dsweep.times=N} runs N times as many calls, and
 * {@code -Dsweep.seed=N} other ones.
 */
class RangeSweepTest {
    private static final List<Double> JUNK =
            List.of(0.0, -1.0, 1e308, -1e308, 1e-308, Double.MIN_VALUE, 1e30, 1e-30, 0.5, 3e9);
    private static final List<String> SOLVED = List.of("elliptic", "tapered", "cone", "mathieu");

    @TestFactory
    Stream<DynamicTest> alwaysANumberOrAnExplainedRefusal() {
        return Catalogue.all().stream()
                .flatMap(model -> model.functions().stream()
                        .map(function -> dynamicTest(function.name(), () -> sweep(model, function))));
    }

    private static void sweep(Model model, ModelFunction function) {
        int calls = (SOLVED.contains(model.name()) ? 80 : 1500) * Integer.getInteger("sweep.times", 1);
        int[] numbers = {0};
        Sampler.forAll(function.name().hashCode() + Integer.getInteger("sweep.seed", 0), calls, random -> {
            if (function.isPositional() ? callPositional(function, random) : callNamed(model, function, random)) {
                numbers[0]++;
            }
        });
        assertTrue(numbers[0] > calls / 20, "nearly every call was refused, so the sweep shows little: " + numbers[0]);
    }

    private static boolean callPositional(ModelFunction function, Sampler random) {
        List<Grid> arguments = SampleCall.positional(function);
        for (int i = random.whole(1, arguments.size()); i > 0; i--) {
            int changed = random.whole(0, arguments.size() - 1);
            arguments.set(changed, anyValue(function.arguments().get(changed), random));
        }
        return Soundness.assertSound(SheetFunctions.named(function.name()), arguments);
    }

    private static boolean callNamed(Model model, ModelFunction function, Sampler random) {
        List<Grid> inputs = new ArrayList<>(SampleCall.pairs(model));
        List<Quantity> givable =
                model.quantities().stream().filter(Quantity::canBeGiven).toList();
        for (int i = random.whole(1, 4); i > 0; i--) {
            Quantity changed = random.oneOf(random.whole(0, 3) == 0 ? givable : model.offeredInputs());
            inputs.add(text(changed.name()));
            inputs.add(anyValue(changed, random));
        }
        Soundness.assertSound(SheetFunctions.named("HEAT_STEPS"), after(model.name(), inputs));
        Soundness.assertSound(SheetFunctions.named("HEAT_CHECK"), after(model.name(), inputs));
        Soundness.assertSound(
                SheetFunctions.named("HEAT_VALUE"),
                after(model.name(), after(random.oneOf(model.quantities()).name(), inputs)));
        return Soundness.assertSound(
                SheetFunctions.named(function.name()),
                after(random.oneOf(function.results().words()), inputs));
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
        double usual = quantity.sample()
                .or(quantity::prefill)
                .map(Value::number)
                .filter(value -> value != 0)
                .orElse(1.0);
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
