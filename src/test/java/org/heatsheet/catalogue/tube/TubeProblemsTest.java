package org.heatsheet.catalogue.tube;

import static java.lang.Math.PI;
import static org.heatsheet.Close.assertClose;
import static org.heatsheet.catalogue.Lab.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heatsheet.Sampler;
import org.heatsheet.catalogue.Lab;
import org.heatsheet.catalogue.StepFormulas;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Typing;
import org.heatsheet.math.GaussRule;
import org.junit.jupiter.api.Test;

/** The kinds of problem that textbooks set, typed as they print them. Each answer is worked by hand in the test. */
class TubeProblemsTest {
    private static final Lab WATER = new Lab("tube", "'fluid';'water';'D';10;'Tin';20");

    private static Lab posed(String block) {
        Lab lab = new Lab("tube", "{" + block + "}");
        StepFormulas.assertHold(lab);
        return lab;
    }

    @Test
    void aSolarCollectorTubeNeedsItsLengthAndHasItsWallTemperature() {
        Lab lab = posed(
                "'Tube diameter';60;'mm'|'Uniform heat flux';2000;'W/m2'|'Water flow rate';0.01;'kg/s'"
                        + "|'Inlet temperature';20;'°C'|'Outlet temperature';80;'°C'|'cp';4181;'J/kg·K'|'k';0.670;'W/m·K'|'μ';352E-6;'N·s/m2'");
        assertClose(1000 * 0.01 * 4181 * 60 / (PI * 0.06 * 2000), lab.value("required length"), 1e-12);
        assertClose(48.0 / 11 * 0.67 / 0.06, lab.value("fully developed heat transfer coefficient"), 1e-12);
        assertEquals(80 + 2000 * 0.06 / (48.0 / 11 * 0.67), lab.value("Ts"), 0.3);
    }

    @Test
    void aResistanceHeaterHasItsPowerAndItsHottestWall() {
        Lab lab = posed(
                "'Internal diameter';3;'cm'|'Length';5;'m'|'Ti';15;'°C'|'Te';65;'°C'|'Flow rate';10;'L/min'|'heating';'flux';''"
                        + "|'ρ';992.1;'kg/m3'|'k';0.631;'W/m°C'|'ν';0.658E-6;'m2/s'|'Cp';4179;'J/kg°C'|'Pr';4.32;''");
        double power = 992.1 * 0.01 / 60 * 4179 * 50;
        assertClose(power, lab.value("heat transfer rate"), 1e-12);
        // Dittus and Boelter's formula, which books use here, is another correlation.
        double film = 0.023 * Math.pow(10_750, 0.8) * Math.pow(4.32, 0.4) * 0.631 / 0.03;
        assertClose(power / (PI * 0.03 * 5) / film, lab.value("wall") - 65, 0.05);
    }

    @Test
    void steamHeatsWaterThroughAKnownCoefficient() {
        Lab lab = posed(
                "'D';2.5;'cm'|'Mass flow rate';0.3;'kg/s'|'Water inlet temperature';15;'°C'|'Exit temperature';115;'°C'"
                        + "|'Surface temperature';120;'°C'|'Average heat transfer coefficient';800;'W/m2·°C'|'Specific heat';4187;'J/kg·°C'");
        assertClose(100 / Math.log(21), lab.value("log mean temperature difference"), 1e-12);
        assertClose(1000 * 0.3 * 4187 * Math.log(21) / (800 * PI * 0.025), lab.value("L"), 1e-12);
        assertEquals("OK", lab.check());
    }

    @Test
    void oilInAPipelineUnderALakeLosesHeatAndPressure() {
        Lab lab = posed(
                "'Pipe diameter';0.3;'m'|'Pipe length';200;'m'|'Mean oil velocity';2;'m/s'|'Oil inlet temp';20;'°C'|'Ts';0;'°C'"
                        + "|'Density';888;'kg/m3'|'Viscosity';901E-6;'m2/s'|'k';0.145;'W/m·K'|'cp';1880;'J/kg·K'");
        assertClose(32 * 901e-6 * 888 * 200 * 2 / 0.09, lab.value("pressure drop"), 1e-12);
        double graetz = 888 * 1880 * 2 * 0.09 / (0.145 * 200);
        assertClose(1.615 * Math.cbrt(graetz) - 0.7, lab.value("average Nusselt number"), 0.02);
    }

    @Test
    void hotAirCoolsInADuct() {
        Lab lab = posed(
                "'Теплоноситель';'воздух';''|'Внутренний диаметр трубы d';150;'мм'|'Длина трубы l';5;'м'|'Расход воздуха G';180;'кг/ч'"
                        + "|'Температура воздуха на входе';103;'°С'|'Температура окружающей среды';0;'°С'|'Наружный коэффициент теплоотдачи';6;'Вт/(м²·К)'");
        double film = 0.023 * Math.pow(4 * 0.05 / (PI * 0.15 * 2.15e-5), 0.8) * Math.pow(0.7, 0.4) * 0.031 / 0.15;
        assertEquals(
                103 * Math.exp(-PI * 0.15 * 5 / (1 / film + 1 / 6.0) / (0.05 * 1010)),
                lab.value("Температура на выходе"),
                0.5);
        assertSays("Gnielinski", lab.check());
        assertSays("turbulent", lab.refusal("centre"));
    }

    @Test
    void aHeaterWireInBritishUnitsWarmsWater() {
        Lab lab = posed(
                "'ID';0.5;'in'|'L';10;'ft'|'W';200;'lbm/hr'|'T1';60;'°F'|'Heat input per unit length';500;'Btu/hr-ft'|'cp';1;'Btu/lbm-°F'|'k';0.35;'Btu/hr-ft-°F'");
        assertEquals((60 + 5000 / 200.0 - 32) / 1.8, lab.value("T2"), 1e-6);
    }

    @Test
    void whatIsLeftOutIsFoundAgainFromTheOutlet() {
        Sampler.forAll(1, 60, random -> {
            Lab lab = WATER.with(random.oneOf(List.of("w", "w_in")), random.oneOf(List.of(0.03, 0.08, 1.0, 3.0)))
                    .with(random.oneOf(List.of("'regime';'auto'", "'htc_m';900")));
            String wall = random.oneOf(List.of("'Tw';70", "'qw';900", "'q_l';-20", "'h';200;'Tf';5"));
            double length = random.logBetween(20, 3000);
            Lab forward = lab.with(wall).with("x", length);
            Lab outlet = lab.with("Tb", forward.value("Tb"));
            assertClose(length, outlet.with(wall).value("x"), 1e-7);
            String sought = wall.contains("Tw") ? "Tw" : "qw";
            if (!wall.contains("Tf")) {
                assertClose(forward.value(sought), outlet.with("x", length).value(sought), 1e-7);
            }
            List.of(forward, outlet.with(wall), outlet.with("x", length)).forEach(StepFormulas::assertHold);
        });
    }

    @Test
    void theMeanCoefficientIsTheHarmonicMeanOfTheLocalOne() {
        for (String wall : List.of("'qw';900", "'h';200;'Tf';5", "'h';1E-6;'Tf';5")) {
            for (double length : new double[] {30, 9000}) {
                Lab lab = WATER.with("'w';0.1;'T_ref';20").with(wall);
                double film = wall.contains("200") ? 1 / 200.0 : 0;
                DoubleUnaryOperator local =
                        u -> 1 / lab.with("x", length * u * u * u).value("htc");
                double mean = GaussRule.of(48)
                        .integrate(
                                u -> 3
                                        * u
                                        * u
                                        * (film == 0 ? local.applyAsDouble(u) : 1 / (film + local.applyAsDouble(u))),
                                0,
                                1);
                assertClose(
                        film == 0 ? mean : 1 / mean - film,
                        1 / lab.with("x", length).value("htc_m"),
                        1e-6);
            }
        }
    }

    @Test
    void anOutletThatCannotBeReachedIsRefused() {
        Lab lab = WATER.with("w", 0.1);
        assertSays("must lie between", lab.with("'Tw';60;'Tb';65").refusal("x"));
        assertSays("cools the fluid is negative", lab.with("'qw';900;'Tb';10").refusal("x"));
        assertSays("each fixes the other", lab.with("'power';90;'Tb';30").refusal("x"));
        assertSays("htc_m on average", lab.with("'Tw';60;'x';900").refusal("h"));
    }

    @Test
    void doubtsAboutTheFlowAreTold() {
        Lab lab = WATER.with("'Tw';60;'x';2000");
        assertSays("below 4000", lab.with("w", 0.25).check());
        assertSays("correlation's range", lab.with("'w';1;'k';20").check());
        assertSays("w_in", lab.with("'fluid';'air';'w';2;'Tw';200").check());
        assertFalse(lab.with("w", 0.1).check().contains("w_in"));
    }

    /** From the transition on, the outlet is warmer again. */
    @Test
    void aSearchPrefersTheLaminarRootAndNamesTheJump() {
        String search = "=HEAT_SOLVE('tube';'%s';%s;'w';0.02;3;"
                + WATER.with("'Tw';60;'x';2000").inputs() + ")";
        double outlet = WATER.with("'Tw';60;'x';2000;'w';0.05").value("Tb");
        assertClose(0.05, Formula.number(Typing.formula(search.formatted("Tb", outlet))), 1e-9);
        assertSays("Re = 2300", Formula.refusal(Typing.formula(search.formatted("Nu", 9))));
    }
}
