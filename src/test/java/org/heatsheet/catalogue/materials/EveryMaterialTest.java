package org.heatsheet.catalogue.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.heatsheet.Sampler;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Range;
import org.heatsheet.model.Remark;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every listed work and tool material gives a number, from its name alone, in every model that takes it. */
class EveryMaterialTest {
    /** The inputs that roam over their whole usual ranges, ends included. The others keep the model's sample. */
    private static final Map<String, List<String>> SWEPT = Map.of(
            "cutting", List.of("V", "s", "t", "h", "gamma", "phi"),
            "interrupted", List.of("V", "s", "t", "h", "gamma", "phi"),
            "workpiece", List.of("V"),
            "grinding", List.of("V_wheel", "V_work", "t"),
            "burnishing", List.of("V"));

    @Test
    void noModelWithAMaterialIsLeftOut() {
        Set<String> withWork = Catalogue.named().values().stream()
                .filter(model -> takes(model, "work"))
                .map(Model::name)
                .collect(Collectors.toSet());
        assertEquals(SWEPT.keySet(), withWork);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cutting", "interrupted", "workpiece", "grinding", "burnishing"})
    void givesATemperatureAtAllUsualConditions(String name) {
        Model model = Catalogue.named().read("model", name);
        boolean turning = SWEPT.get(name).contains("gamma");
        Scalar result = name.equals("cutting")
                ? (Scalar) model.quantity("theta")
                : model.functions().stream()
                        .filter(function -> function.name().endsWith("_TEMP"))
                        .findFirst()
                        .orElseThrow()
                        .results()
                        .read("which", "peak");
        var random = new Sampler(12);
        forEachPair((work, tool) -> {
            for (int run = name.equals("cutting") ? 100 : turning ? 6 : 2; run > 0; run--) {
                Case c = sample(model);
                var described = new StringBuilder(work.name + " by " + tool.name);
                give(c, "work", work.name);
                give(c, "tool", tool.name);
                give(c, "method", run % 2 == 0 ? "refined" : "manual");
                for (String input : SWEPT.get(name)) {
                    double value = usual((Scalar) model.quantity(input), random);
                    c.give((Scalar) model.quantity(input), value);
                    described.append(", ").append(input).append(' ').append(value);
                }
                // Interrupted cutting counts the rake source alone, which a much worn flank turns into a sink.
                assertTrue(
                        answer(c, result, described) > 0
                                || name.equals("interrupted")
                                        && WorkedSolution.whole(c).level() == Remark.Level.WARNING,
                        described::toString);
            }
        });
    }

    private static double answer(Case c, Scalar result, CharSequence described) {
        try {
            return c.ask(result).number();
        } catch (Refusal refusal) {
            throw new AssertionError(described + ": " + refusal.getMessage(), refusal);
        }
    }

    private static void forEachPair(BiConsumer<Material, Material> check) {
        for (Material work : Material.named(row -> row.role.equals("work")).values()) {
            Material.named(row -> row.role.equals("tool")).values().forEach(tool -> check.accept(work, tool));
        }
    }

    private static Case sample(Model model) {
        Case c = new Case(model);
        for (var input : model.quantities()) {
            if (input instanceof Scalar number) {
                number.sample().ifPresent(value -> c.give(number, value.number()));
            }
        }
        return c;
    }

    private static boolean takes(Model model, String name) {
        return model.quantities().stream().anyMatch(quantity -> quantity.name().equals(name));
    }

    private static void give(Case c, String choice, String word) {
        if (takes(c.model(), choice)) {
            c.give((Choice<?>) c.model().quantity(choice), word);
        }
    }

    private static double usual(Scalar input, Sampler random) {
        Range range = input.usualRange().orElseThrow();
        double inside = range.low() > 0
                ? random.logBetween(range.low(), range.high())
                : random.between(range.low(), range.high());
        return random.oneOf(List.of(range.low(), range.high(), inside, inside));
    }
}
