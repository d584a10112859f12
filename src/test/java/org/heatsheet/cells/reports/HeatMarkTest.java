package org.heatsheet.cells.reports;

import static org.heatsheet.catalogue.Lab.assertSays;
import static org.heatsheet.cells.Typing.formula;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.catalogue.OrdinaryCase;
import org.heatsheet.catalogue.StepFormulas;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.solving.Step;
import org.junit.jupiter.api.Test;

class HeatMarkTest {
    /** a = s·sin φ = 0.2, b = t / sin φ = 6, l = 2a·(k + 1) = 1.2 and b / l = 5. */
    private static final String CUT = "'work';'steel 45';'tool';'T15K6';'V';100;'s';0.4;'t';3;'h';0.2;'k';2;'phi';30";

    private static List<String> marks(String model, String answers, String tolerance, String inputs) {
        Grid marks = Formula.grid(formula("=HEAT_MARK('%s';%s;%s;%s)".formatted(model, answers, tolerance, inputs)));
        assertEquals(1, marks.columns());
        return IntStream.range(0, marks.rows())
                .mapToObj(row -> Formula.describe(marks.at(row, 0)))
                .toList();
    }

    private static List<String> marks(String answers) {
        return marks("cutting", answers, "0.02", CUT);
    }

    @Test
    void oneSlipIsWrongOnceAndWhatIsRightGivenItFollows() {
        assertEquals(List.of("wrong", "OK", "follows", "follows"), marks("{'a';0.4|'b';6.1|'l';2.4|'eta1';2.54}"));
        assertEquals(List.of("wrong", "follows"), marks("{'a';0.4|'eta1';2.5}"));
        assertEquals(List.of("follows", "wrong"), marks("{'l';2.4|'a';0.4}"));
        assertEquals(List.of("wrong", "wrong"), marks("{'a';0.4|'l';3}"));
        assertEquals(List.of("wrong", "OK"), marks("{'a';0.4|'l';1.2}"));
    }

    /**
     * The example of labs 1 and 2. From the print by hand: q2T = √3·127.3·120 / (6·√π·2.828·0.3) = 2932 MW/m², M1 = (4.88 +
     * 2.64·√2.083·lg 2.083)·90^−0.85 = 0.133, and P2 = 4·(−7.75)·0.3 / (4π·27.2)·1000 = −27.2 K.
     */
    @Test
    void whatThePrintGivesIsToldApartOnlyWhenAsked() {
        String cut = "'work';'steel 45';'tool';'T15K6';'V';120;'s';0.3;'t';2;'h';0.3;'k';2.2;'method';'manual'";
        String asked = "'marks';'printed';" + cut;
        for (String answer : List.of("{'q2T';'2932 MW/m²'}", "{'M1';0.133}", "{'P2';-27.2}", "{'qd';0}")) {
            assertEquals(List.of("printed"), marks("cutting", answer, "0.02", asked), answer);
            assertEquals(List.of("wrong"), marks("cutting", answer, "0.02", cut), answer);
            assertEquals(List.of("wrong"), marks("cutting", answer, "0.02", asked + ";'method';'refined'"), answer);
        }
        // K2 = Θd·Td + 151.5 for our q2T. With the print's q2T and its qd, which is 0 at γ = 0, it is 1515.
        assertEquals(
                List.of("printed", "wrong", "OK"), marks("cutting", "{'K2';1515|'q1T';5E8|'a';0.212}", "0.02", asked));
        assertEquals(List.of("printed", "follows"), marks("cutting", "{'q2T';2.932E9|'K2';1653}", "0.02", asked));
        assertSays(
                "one word",
                marks("cutting", "{'a';1}", "0.02", "'marks';'all';" + cut).get(0));
    }

    /** By hand, P0 = 0.87·0.5525·199.45·1000 / (2·41·√(π·55.81)) = 88.3 K, and Θmax = 112.3 K is 1.272 of that. */
    @Test
    void thePrintHalvesTheScaleOfBurnishing() {
        String roller =
                "'marks';'printed';'work';'steel 45';'tool';'R18';'r';5;'D';150;'P';1000;'V';60;'method';'manual'";
        assertEquals(List.of("printed", "follows"), marks("burnishing", "{'P0';88.3|'Tmax';1.272}", "0.02", roller));
        assertEquals(List.of("printed"), marks("burnishing", "{'Tmax';1.272}", "0.02", roller));
    }

    /** The answers are (6.3), (6.7) and (6.8), worked out apart from the add-in with the steps given here. */
    @Test
    void theClosedFormsForOneCooledFaceAreKnown() {
        String cut =
                "'marks';'printed';'work';'steel 45';'tool';'T15K6';'V';120;'s';0.3;'t';2;'method';'manual';'h';0.3;"
                        + "'l';1;'lambda_t';27;'K1';900;'K2';300;'K3';4E-6;'K4';5E-5;'M1';1.3;'M2';2;'N1';0.8;'N2';1.5;";
        String rake = cut + "'a1';0.5;'c1';0.3";
        String flank = cut + "'a2';0.5;'c2';0.3";
        assertEquals(List.of("printed", "printed"), marks("cutting", "{'q1';6.0956E7|'q2';-1.0525E8}", "0.002", rake));
        assertEquals(List.of("printed"), marks("cutting", "{'q2';-2.8782E7}", "0.002", flank));
        assertEquals(List.of("printed"), marks("cutting", "{'theta2';296.3}", "0.002", flank + ";'q1';2E7;'q2';-3E7"));
        assertEquals(List.of("wrong"), marks("cutting", "{'q1';6.0956E7}", "0.002", rake + ";'a2';0.5;'c2';0.3"));
    }

    /** Likewise (9.2) and (9.3), in SI. */
    @Test
    void theClosedFormsOfBurnishingAreKnown() {
        String roller =
                "'marks';'printed';'work';'steel 45';'tool';'R18';'r';5;'D';150;'P';1000;'V';60;'method';'manual';"
                        + "'K';2E-6;'q01';2E8;'q02';2E7;'M1';0.7;'M2';0.9;'N1';0.3;'N2';0.25;'l1';0.6;'l2';0.3;'lambda_t';27";
        assertEquals(
                List.of("printed", "printed"), marks("burnishing", "{'q1';-1.2936E7|'q2';8.8518E7}", "0.002", roller));
        assertEquals(List.of("wrong"), marks("burnishing", "{'q1';1.2936E7}", "0.002", roller));
    }

    @Test
    void titlesHeadersAndBlanksGetNoMarkAndUnitsAreRead() {
        assertEquals(
                List.of("", "", "OK", "", "OK", "OK", "wrong"),
                marks("{'Lab 1';'';''|'Name';'Value';'Unit'|'a';200;'µm'|'b';'';'mm'|'l';'0,12 см';''"
                        + "|'work';'Сталь 45';''|'method';'manual';''}"));
    }

    @Test
    void theToleranceIsAFractionWhoseEdgeCounts() {
        assertEquals(List.of("OK", "wrong"), marks("cutting", "{'t';3.15|'t';3.16}", "'5 %'", CUT));
        for (String tolerance : List.of("5", "0", "'5 mm'", "")) {
            assertSays(
                    "must be a fraction",
                    marks("cutting", "{'t';3}", tolerance, CUT).get(0));
        }
    }

    @Test
    void aFaultyRowSaysWhyAndSpoilsNoOther() {
        List<String> marks = marks("{'widht';6;''|'b';6;'kg'|'a';'thin';''|'l';1.2;''}");
        assertSays("is not a name", marks.get(0));
        assertSays("wrong kind", marks.get(1));
        assertSays("must be a number", marks.get(2));
        assertEquals("OK", marks.get(3));
    }

    @Test
    void aPropertyFollowsTheTemperatureThatItWasLookedUpAt() {
        String tube = "'fluid';'water';'D';10;'x';2000;'Tin';20;'w';0.1;'Tw';60";
        assertEquals(List.of("wrong", "follows"), marks("tube", "{'T_ref';20|'k';0.598}", "0.002", tube));
    }

    @Test
    void aValueThatLeadsNowhereMakesNothingFollow() {
        assertEquals(List.of("wrong", "wrong", "wrong"), marks("{'l';-1|'b';0|'theta';1}"));
    }

    @Test
    void everyModelMarksItsOwnWorkingRightAndItsNegativeNot() {
        OrdinaryCase.models().forEach(model -> {
            var lab = OrdinaryCase.of(model, 1, 3).get(0);
            List<Step> steps = StepFormulas.solution(lab).steps().stream()
                    .filter(step -> step.origin == Step.Origin.COMPUTED && Math.abs(step.value.number()) > 1e-9)
                    .toList();
            assertEquals(
                    Collections.nCopies(steps.size(), "OK"),
                    marks(model.name(), block(steps, 1.009), "0.01", lab.inputs()));
            assertEquals(List.of("wrong"), marks(model.name(), block(steps.subList(0, 1), -1), "0.01", lab.inputs()));
        });
    }

    private static String block(List<Step> steps, double factor) {
        return steps.stream()
                .map(step -> "'" + step.quantity.name() + "';" + factor * step.value.number())
                .collect(Collectors.joining("|", "{", "}"));
    }
}
