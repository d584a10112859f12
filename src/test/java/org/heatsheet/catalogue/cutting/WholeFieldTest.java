package org.heatsheet.catalogue.cutting;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.heatsheet.catalogue.Lab.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.heatsheet.Sampler;
import org.heatsheet.catalogue.Lab;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Typing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeFieldTest {
    private static final Lab CUT = Lab.CUT.with("'method';'field'");

    private static Lab anyCut(Sampler random) {
        return new Lab("cutting", "'method';'field';'sigma_b';700;'Pz0';1000;'phi';90")
                .with("'friction';'%s';'geometry';'%s'"
                        .formatted(
                                random.oneOf(List.of("sticking", "uniform")),
                                random.oneOf(List.of("turning", "orthogonal"))))
                .with("lambda_w", random.logBetween(8, 170))
                .with("omega_w", random.logBetween(3e-6, 6e-5))
                .with("lambda_t", random.logBetween(15, 100))
                .with("V", random.logBetween(20, 500))
                .with("s", random.logBetween(0.06, 0.5))
                .with("t", random.logBetween(0.8, 5))
                .with("k", random.between(1.4, 3.5))
                .with("gamma", random.between(-10, 20))
                .with("h", random.logBetween(0.05, 0.8));
    }

    private static double at(Lab lab, double along, double above) {
        return lab.with("along", along).with("above", above).call("CUT_TEMP", "point");
    }

    @Test
    void theThreeBodiesTakeAllTheHeatAndTheSourcesAllThePower() {
        Sampler.forAll(1, 40, random -> {
            Lab lab = anyCut(random);
            assertEquals(
                    1,
                    Stream.of("chip", "work", "tool")
                            .mapToDouble(body -> lab.call("CUT_HEAT", body))
                            .sum(),
                    1e-8);
            double power = (1000 + lab.value("Ff")) * lab.value("V") / 60;
            assertEquals(power, lab.value("P_shear") + lab.value("P_rake") + lab.value("P_flank"), 1e-9 * power);
            double intoTool =
                    (lab.value("q1") * lab.value("l") + lab.value("q2") * lab.value("h")) * lab.value("b") * 1e-6;
            assertEquals(intoTool / power, lab.call("CUT_HEAT", "tool"), 1e-9);
        });
    }

    @Test
    void aFastChipOnAnInsulatedToolIsAHalfSpaceUnderAUniformSource() {
        Sampler.forAll(2, 20, random -> {
            Lab lab = anyCut(random)
                    .with("'h';0;'friction';'uniform';'lambda_t';1E-9;'qd';1E-6;'q1T';1E8;'omega_w';4E-6")
                    .with("V", random.between(600, 1500));
            double rise = 4
                    * 1e8
                    * sqrt(4e-6 * lab.value("l") * 1e-3 * lab.value("k") / (PI * lab.value("V") / 60))
                    / (3 * lab.value("lambda_w"));
            assertEquals(rise, lab.value("theta1"), 0.015 * rise);
        });
    }

    @Test
    void aWornToolBecomesASharpOneSmoothly() {
        Sampler.forAll(3, 12, random -> {
            Lab lab = anyCut(random);
            double sharp = lab.with("h", 0).value("theta");
            double before = Double.POSITIVE_INFINITY;
            for (double wear : new double[] {1e-3, 1e-4, 1e-5, 1e-6}) {
                double apart = Math.abs(lab.with("h", wear).value("theta") / sharp - 1);
                assertTrue(apart < 0.02 && apart < before + 0.003, wear + ": " + apart);
                before = apart;
            }
            // The sharp tool has another grid under its flank, so the two meet only to the grids' accuracy.
            assertEquals(0, before, 0.005);
        });
    }

    @Test
    void theFieldIsContinuousAcrossBothContacts() {
        Sampler.forAll(4, 40, random -> {
            Lab lab = anyCut(random);
            double gamma = Math.toRadians(lab.value("gamma"));
            double up = random.between(0.1, 0.9) * lab.value("l");
            double inChip = at(lab, up * sin(gamma) - 1e-6, up * cos(gamma));
            assertEquals(inChip, at(lab, up * sin(gamma) + 1e-6, up * cos(gamma)), 0.03 * inChip);
            double along = random.between(0.1, 0.9) * lab.value("h");
            double inPart = at(lab, along, -1e-7);
            assertEquals(inPart, at(lab, along, 1e-7), 0.03 * inPart);
            assertTrue(Math.max(inChip, inPart) <= lab.value("theta_max") * (1 + 1e-6));
        });
    }

    @Test
    void aPointOfTheToolIsTheSameByEitherFunction() {
        // With no rake and a right-angled wedge, x runs up and y along.
        assertEquals(at(CUT, 0.3, 0.5), CUT.with("'x';0.5;'y';0.3").call("TOOL_TEMP", "point"), 1e-9);
        assertEquals(at(CUT, 0.3, 0.5), at(Lab.CUT.with(Lab.MANUAL), 0.3, 0.5));
    }

    @Test
    void theAirIsEmptyTextAndWhatIsTooFarIsRefused() {
        Grid row = Formula.grid(
                Typing.formula("=CUT_TEMP('point';" + CUT.inputs() + ";'above';1;'along';{-1.5;-0.1;0.5})"));
        assertEquals("", row.at(0, 0).text());
        assertTrue(row.at(0, 1).number() > 100 && row.at(0, 2).number() > 100);
        assertSays("in the air", CUT.with("'above';1;'along';-1.5").check());
        assertSays("too far", CUT.with("'above';0;'along';9").refusal("theta_cut"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'tau';2", "'alpha1';8000;'l01';12", "'z';0.1", "'q1';1E7", "'q2';1E7"})
    void whatOnlyTheLumpedMethodsTakeIsRefusedWithTheirNames(String input) {
        assertSays("refined or manual", CUT.with(input).refusal("theta"));
        assertSays(input.split("'")[1], Lab.CUT.with(input).refusal("heat_tool"));
    }

    @Test
    void itsWorkingHasNoLumpedStepAndItSaysWhatItRestsOn() {
        assertTrue(CUT.steps().containsAll(List.of("P_shear", "q1", "theta", "heat_chip")));
        assertFalse(CUT.steps().contains("K1") || Lab.CUT.steps().contains("P_shear"));
        assertEquals(1, CUT.level());
        assertSays("not shown to be nearer", CUT.check());
        assertSays("Only the methods", CUT.refusal("theta_peak"));
    }

    @Test
    void itCanBeSolvedForAndHasASlope() {
        double speed =
                Formula.number(Typing.formula("=HEAT_SOLVE('cutting';'theta';700;'V';30;400;" + CUT.inputs() + ")"));
        assertEquals(700, CUT.with("V", speed).value("theta"), 1e-4);
        double change = (CUT.with("V", 121).value("theta") - CUT.with("V", 119).value("theta")) / 2;
        assertEquals(
                change,
                Formula.number(
                        Typing.formula("=HEAT_UNCERTAINTY('cutting';'theta';{'V';1;'abs'};" + CUT.inputs() + ")")),
                1e-3 * change);
    }

    @Test
    void absurdInputsGiveANumberOrAReason() {
        Sampler.forAll(
                5,
                300,
                random -> anyCut(random)
                        .with("'along';0.1;'above';0.1")
                        .spoiled(random)
                        .assertNumberOrReason(random.oneOf(
                                List.of("theta", "q2", "theta_max", "theta_cut", "heat_work", "theta_point"))));
    }
}
