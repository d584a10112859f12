package org.heatsheet.catalogue.cutting;

import static org.heatsheet.catalogue.Lab.MANUAL;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heatsheet.Sampler;
import org.heatsheet.catalogue.Lab;
import org.heatsheet.catalogue.StepFormulas;
import org.heatsheet.catalogue.materials.Material;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.solving.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Labs 1, 2, 3, 5 and 6 are closed forms throughout, good to 1E-9, so a sheet of them needs no add-in. */
class ClosedFormsTest {
    private static final Lab NAMED =
            new Lab("cutting", "'work';'steel 45';'tool';'T15K6';'V';120;'s';0.3;'t';2;'h';0.3");

    private static Lab anyCut(Sampler random) {
        var works = Material.named(row -> row.role.equals("work")).words();
        return NAMED.with("'work';'" + random.oneOf(works) + "'")
                .byEitherMethod(random)
                .with("V", random.logBetween(10, 600))
                .with("s", random.logBetween(0.05, 0.8))
                .with("t", random.logBetween(1, 5))
                .with("h", random.logBetween(0.02, 0.8))
                .with("gamma", random.between(-15, 25));
    }

    private static void assertClosed(Lab lab) {
        assertEquals(List.of(), StepFormulas.assertHold(lab), lab.inputs());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'phi';60",
                "'h';0",
                "'forces';'kienzle'",
                "'kc11';1500;'mc';0.22",
                "'B1';2;'B2';1;'Km';9",
                "'N1';1",
                "'q1';1E7",
                "'q2';-1E7",
                "'alpha1';2E4;'l01';12",
                "'alpha2';1E4;'l02';9",
                "'alpha1';2E4;'l01';12;'alpha2';1E4;'l02';9",
                "'alpha1';2E4;'l01';12;'h';0",
                "'alpha1';2E4;'l01';12;'q1';1E7",
                "'alpha2';1E4;'l02';9;'q2';-1E7",
                "'alpha1';2E4;'l01';12;'alpha2';0;'l02';9",
                "'method';'manual';'tau';3;'x';0.2",
                "'method';'manual';'tau';30;'alpha1';2E4;'l01';12"
            })
    void theBalanceIsClosed(String more) {
        Sampler.forAll(1, 12, random -> assertClosed(anyCut(random).with(more)));
    }

    @Test
    void theFieldIsClosedAtTheEdgeTheCornersAndBeyond() {
        for (Lab cut : List.of(NAMED, NAMED.with(MANUAL))) {
            Lab square = cut.with("'l';1;'b';2;'h';0.5");
            for (double x : new double[] {0, 0.4, 1, 30}) {
                for (double y : new double[] {0, 1e-9, 0.5, 8}) {
                    for (double z : new double[] {0, 1, -1, 12}) {
                        assertClosed(square.with("x", x).with("y", y).with("z", z));
                    }
                }
            }
        }
    }

    @Test
    void theCoolantIsClosed() {
        Sampler.forAll(2, 60, random -> {
            Lab lab = new Lab(
                            "coolant",
                            random.oneOf(
                                    List.of("'w';0.4;'size';8", "'flow';6;'nozzle';4;'holder_b';16;'holder_h';25")))
                    .with("'supply';'" + random.oneOf(List.of("flood", "jet")) + "'")
                    .with("Ts", 95 + random.logBetween(1, 300));
            assertClosed(lab);
            assertClosed(lab.with("'lambda_f';0.13;'nu_f';2E-5;'Pr';250;'Prs';40"));
        });
    }

    @Test
    void onlyARefinedToolThatIsStillWarmingNeedsIntegrals() {
        assertEquals(
                List.of("M1", "M2", "N1", "theta_edge", "theta_peak"), StepFormulas.assertHold(NAMED.with("tau", 2)));
    }

    /** Each change crosses a clamp or a piece of some formula. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'forces';'kienzle'                            | V      | 40 700
            'work';'Ti-6Al-4V'                            | s      | 0.03 0.9
            'work';'Ti-6Al-4V'                            | gamma  | -10 30
            'D';100                                       | D      | 8 2000
            'x';0;'y';0;'z';0                             | x      | 0.5 9
            'x';0.5;'y';0.1                               | y      | 0 3
            'alpha1';2E4;'l01';9;'alpha2';1E4;'l02';7     | alpha1 | 0 2E5
            'alpha2';1E4;'l02';7;'method';'manual'        | h      | 0.05 1
            'method';'manual';'tau';1                     | tau    | 40 5000
            """)
    void aSheetOfTheFormulasFollowsAChangedInput(String more, String input, String values) {
        for (String value : values.split(" ")) {
            assertFollows(NAMED.with(more), input, Double.parseDouble(value));
        }
    }

    @Test
    void aSheetOfTheCoolantFollowsEveryRegimeOfBoiling() {
        for (double surface : new double[] {60, 100, 103, 108, 115, 120, 400}) {
            assertFollows(new Lab("coolant", "'w';0.42;'size';5;'Ts';108"), "Ts", surface);
        }
    }

    private static void assertFollows(Lab lab, String input, double value) {
        Map<Quantity, Double> sheet = new HashMap<>();
        var results = new ArrayList<Quantity>();
        for (Step step : StepFormulas.solution(lab).calculation()) {
            double typed = step.quantity.name().equals(input) ? value : step.value.number();
            sheet.put(step.quantity, step.evaluate(sheet::get).orElse(typed));
            if (step.origin == Step.Origin.COMPUTED) {
                results.add(step.quantity);
            }
        }
        for (Quantity result : results) {
            double expected = lab.with(input, value).value(result.name());
            assertEquals(expected, sheet.get(result), StepFormulas.allowance(expected), result.name() + " at " + value);
        }
    }
}
