package org.heatsheet.catalogue.tube;

import static java.lang.Math.PI;
import static org.heatsheet.Close.assertClose;
import static org.heatsheet.catalogue.Lab.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.heatsheet.Sampler;
import org.heatsheet.catalogue.Lab;
import org.heatsheet.catalogue.StepFormulas;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Typing;
import org.junit.jupiter.api.Test;

/** Problems as textbooks pose them, and as people mistype them. */
class TubeModelTest {
    private static final Lab WATER = tube("'fluid';'water';'D';10;'x';2000;'Tin';20;'w';0.1");
    private static final Lab HELD = WATER.with("Tw", 60);

    /** A reference row's tube, whose bulk temperature is 34.66795088 °C and whose heat is 59.98825133 W. */
    private static final Lab OIL_TUBE = tube("'D';19.9;'x';281;'Tin';34.1;'Tw';55.4;'k';0.137");

    private static final double VOLUME_FLOW = 0.201 * PI * 0.0199 * 0.0199 / 4;
    private static final double PRANDTL = 0.02 * 1960 / 0.137;
    private static final double REYNOLDS = 862 * 0.201 * 0.0199 / 0.02;

    private static Lab tube(String inputs) {
        return new Lab("tube", inputs);
    }

    @Test
    void anySufficientSetOfPropertiesGivesTheSameTube() {
        Lab bySpeed = OIL_TUBE.with("w", 0.201);
        Lab byMass = OIL_TUBE.with("mdot", 862 * VOLUME_FLOW);
        for (Lab lab : List.of(
                OIL_TUBE.with("flow", 6e4 * VOLUME_FLOW).with("'rho';862;'cp';1960"),
                byMass.with("cp", 1960),
                byMass.with("mu", 0.02).with("Pr", PRANDTL),
                bySpeed.with("nu", 0.02 / 862).with("Pr", PRANDTL),
                bySpeed.with("a", 0.137 / 862 / 1960),
                bySpeed.with("'fluid';'engine oil';'rho';862;'cp';1960;'mu';0.02;'Pr';290"),
                bySpeed.with("'fluid';'air';'rho';862;'cp';1960;'mu';0.02"),
                OIL_TUBE.with("Re", REYNOLDS).with("Pr", PRANDTL),
                OIL_TUBE.with("Pe", REYNOLDS * PRANDTL))) {
            assertClose(34.66795088, lab.value("bulk"), 1e-9);
            assertClose(59.98825133, lab.value("total"), 1e-8);
            assertEquals("OK", lab.check(), lab.inputs());
            StepFormulas.assertHold(lab);
        }
    }

    @Test
    void aUniformFluxNeedsNoConductivityForTheOutlet() {
        Lab lab = tube("'D';60;'L';'6 m';'Ti';20;'m';0.01;'q';2000;'cp';4181");
        assertClose(20 + 2000 * PI * 0.06 * 6 / (0.01 * 4181), lab.value("bulk"), 1e-12);
        assertSays("k is missing", lab.refusal("wall"));
    }

    @Test
    void otherBooksSymbolsAndUnitsAreRead() {
        for (String inputs : List.of(
                "'fluid';'Water';'D';'0.01 m';'L';'2 m';'Ti';'293.15 K';'um';0.1;'Ts';'333.15 K'",
                "'Fluid';'water';'Tube diameter D';10;'Length, m';2;'Tm,i';'68 °F';'Mean velocity';0.1;'Twall';60",
                "'Теплоноситель';'вода';'Диаметр трубы';10;'Длина l, м';2;'tвх';20;'Скорость';0.1;'tст';60",
                "'fluid';'H2O';'d';'1 cm';'z';2000;'T0';20;'V';0.1;'Tw';60",
                "'fluid';'вода';'d, мм';10;'l, м';2;'tж1';20;'ω';'0,1 м/с';'tс';60")) {
            assertClose(HELD.value("bulk"), tube(inputs).value("Tout"), 1e-12);
            assertEquals("OK", tube(inputs).check());
        }
    }

    @Test
    void aGivenReferenceTemperatureIsUsed() {
        assertClose(983.1958, HELD.with("T_ref", 60).value("rho"), 1e-12);
        assertClose(0.1 * 0.01 * 983.1958 / 0.0004660351, HELD.with("T_ref", 60).value("Re"), 1e-12);
    }

    @Test
    void whatIsMissingOrContradictoryIsNamed() {
        assertSays("wall condition is missing", WATER.refusal("bulk"));
        assertSays("Tw and qw are both given", HELD.with("qw", 500).refusal("bulk"));
        assertSays("outside the tube", HELD.with("h", 300).refusal("bulk"));
        assertSays("Tf is missing", WATER.with("h", 300).refusal("bulk"));
        assertSays("flow is missing", HELD.without("w").refusal("bulk"));
        assertSays("w and mdot are both given", HELD.with("mdot", 0.01).refusal("bulk"));
        assertSays("or name the fluid", HELD.without("fluid").refusal("bulk"));
        assertSays("only water and air", HELD.with("'fluid';'oil'").refusal("bulk"));
        assertSays("r is missing", HELD.refusal("point"));
        assertSays("half of D = 10 mm", HELD.with("r", 6).refusal("point"));
        assertSays("not for a uniform flux", WATER.with("qw", 500).refusal("LMTD"));
        assertSays("outside the table", WATER.with("qw", 1e5).refusal("bulk"));
    }

    @Test
    void slipsThatWouldGiveAPlausibleNumberAreRefused() {
        assertSays("Is it in m?", HELD.with("D", 0.01).refusal("bulk"));
        assertSays("x, in lower case", HELD.without("x").with("X", 2000).refusal("bulk"));
        assertSays("kelvins", HELD.with("'Tin';293;'Tw';333").refusal("bulk"));
        assertSays("kJ/(kg·K)", HELD.with("cp", 4.18).refusal("bulk"));
        assertSays("volume flow", HELD.without("w").with("V", 8e-6).refusal("bulk"));
        assertSays("diameter D", HELD.without("D").with("R", 5).refusal("bulk"));
        assertSays("heater", WATER.with("Q", 500).refusal("bulk"));
        assertSays("mdot", HELD.without("w").with("W", 0.008).refusal("bulk"));
        assertSays("Say which", HELD.without("w").with("Расход", 0.008).refusal("bulk"));
        assertSays("HEAT_SOLVE", HELD.with("Tout", 45).refusal("bulk"));
        assertSays("nu", HELD.with("Nu", 3.66).refusal("bulk"));
    }

    @Test
    void doubtfulInputsWarn() {
        assertSays("\"2 m\"", HELD.with("x", 2).check());
        assertSays("less than D", HELD.with("x", 8).check());
        assertSays("kW/m²", WATER.with("qw", 6).check());
        assertSays("far from water", HELD.with("rho", 1).check());
        assertSays("dimensionless", HELD.without("x").with("X", 2).check());
        assertSays("whose own value is", HELD.with("Re", 500).check());
        assertSays(
                "does not agree",
                OIL_TUBE.with("'w';0.2;'rho';862;'cp';1960;'mu';0.2;'Pr';290").check());
    }

    @Test
    void itWarnsWhereTheModelDoesNotHold() {
        assertEquals("OK", HELD.check());
        assertEquals("OK", WATER.with("Tw", 100).check());
        assertSays("not laminar", HELD.with("'w';0.3;'regime';'laminar'").check());
        assertSays("conduction along", HELD.with("w", 0.001).check());
        assertSays("to develop", HELD.with("'Tin';50;'Tw';90;'x';200").check());
        assertEquals("OK", HELD.with("x", 200).check(), "cold water has Pr above 5");
        assertSays("boils", WATER.with("Tw", 120).check());
        assertSays("boils", WATER.with("qw", 2e4).check());
        assertSays("freezes", WATER.with("'h';5000;'Tf';-20").check());
        assertEquals(
                "OK", HELD.without("w").with("'fluid';'air';'w_in';2;'Tw';200").check());
    }

    @Test
    void withNothingToDriveItThereIsNoHeatButStillANusseltNumber() {
        for (Lab lab : List.of(WATER.with("Tw", 20), WATER.with("qw", 0), WATER.with("'h';0;'Tf';80"))) {
            assertEquals(20, lab.value("centre"));
            assertEquals(0, lab.value("total"), 0);
            assertTrue(lab.value("nusselt") > 3.6);
        }
    }

    @Test
    void onlyTheIterationAndTheSolversLackAClosedForm() {
        assertEquals(List.of("T_ref", "Nu", "Nu_m", "f_axis"), StepFormulas.assertHold(HELD));
        assertEquals(List.of("T_ref", "Nu", "f_axis", "Nu_m"), StepFormulas.assertHold(WATER.with("qw", 6000)));
        assertEquals(
                List.of("T_ref", "Nu", "NTU", "f_axis", "f_r", "Nu_m", "Nu_dev"),
                StepFormulas.assertHold(WATER.with("'h';600;'Tf';80;'r';2")));
    }

    /** The student takes the fully developed 3.66 for the mean Nusselt number, and carries on rightly. */
    @Test
    void aWrongNusseltNumberIsMarkedOnce() {
        String answers = "{'Pe';49328|'X';5.725E-4|'Nu_m';3.66|'Tb';34.1891|'Q';9.41}";
        Grid marks = Formula.grid(Typing.formula("=HEAT_MARK('tube';" + answers + ";0.005;"
                + OIL_TUBE.with("'w';0.201;'rho';862;'cp';1960").inputs() + ")"));
        assertEquals(
                List.of("OK", "OK", "wrong", "follows", "follows"),
                IntStream.range(0, 5).mapToObj(row -> marks.at(row, 0).text()).toList());
    }

    @Test
    void absurdInputsGiveANumberOrAReason() {
        List<Lab> labs = List.of(HELD, WATER.with("qw", 6000), WATER.with("'h';600;'Tf';80"));
        Sampler.forAll(1, 600, random -> {
            Lab lab = random.oneOf(labs).with("r", 2).spoiled(random);
            lab.assertNumberOrReason(random.oneOf(List.of("point", "total", "flux")));
            assertFalse(Formula.isInternalError(lab.check()), lab.inputs());
        });
    }
}
