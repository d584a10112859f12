package org.heatsheet.catalogue.tube;

import static java.lang.Math.PI;
import static org.heatsheet.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.heatsheet.Sampler;
import org.heatsheet.catalogue.Lab;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Typing;
import org.heatsheet.math.GaussRule;
import org.junit.jupiter.api.Test;

/** What any solution of the problem must obey, over seeded tubes. */
class TubeIdentitiesTest {
    private static Lab oil(Sampler random) {
        return new Lab("tube", "'rho';870;'cp';1900")
                .with("k", random.between(0.1, 0.6))
                .with("w", random.logBetween(0.005, 1))
                .with("D", random.logBetween(2, 30))
                .with("x", random.logBetween(10, 5000))
                .with("Tin", random.between(10, 40));
    }

    private static Lab named(Sampler random) {
        boolean water = random.whole(0, 1) == 0;
        return new Lab("tube", water ? "'fluid';'water'" : "'fluid';'air'")
                .with("'regime';'laminar'")
                .with("w", random.logBetween(0.05, 0.2) * (water ? 1 : 15))
                .with("D", random.logBetween(8, 20))
                .with("x", random.logBetween(20, 800))
                .with("Tin", random.between(10, 40));
    }

    private static Lab anyWall(Lab lab, Sampler random) {
        return switch (random.whole(0, 2)) {
            case 0 -> lab.with("Tw", random.between(50, 95));
            case 1 -> lab.with("qw", random.logBetween(20, 300));
            default -> lab.with("h", random.logBetween(3, 3000)).with("Tf", random.between(1, 8));
        };
    }

    @Test
    void whatTheWallPassesIsWhatTheFluidTakesUp() {
        Sampler.forAll(1, 25, random -> {
            Lab lab = anyWall(oil(random), random);
            double length = lab.value("x");
            double diameter = lab.value("D") / 1000;
            // In the cube root of x the flux at the inlet is smooth.
            double meanFlux = GaussRule.of(48)
                    .integrate(
                            u -> 3 * u * u * lab.with("x", length * u * u * u).value("flux"), 0, 1);
            double total = lab.call("TUBE_HEAT", "total");
            assertClose(meanFlux * PI * diameter * length / 1000, total, 1e-7);
            double capacity = 870 * 1900 * lab.value("w") * PI * diameter * diameter / 4;
            assertClose(capacity * (lab.call("TUBE_TEMP", "bulk") - lab.value("Tin")), total, 1e-9);
        });
    }

    @Test
    void theBulkIsTheFlowsMeanOfThePoints() {
        Sampler.forAll(2, 10, random -> {
            Lab lab = anyWall(oil(random).with("w", 0.01), random);
            double radius = lab.value("D") / 2;
            double mean = GaussRule.of(48)
                    .integrate(
                            r -> 4 * r * (1 - r * r) * lab.with("r", r * radius).value("point"), 0, 1);
            assertEquals(mean, lab.value("bulk"), 1e-7);
            assertEquals(lab.value("wall"), lab.with("r", radius).value("point"), 1e-9);
            assertEquals(lab.value("centre"), lab.with("r", 0).value("point"));
        });
    }

    @Test
    void anEndlessFilmCoefficientHoldsTheWall() {
        Sampler.forAll(3, 40, random -> {
            Lab lab = random.whole(0, 1) == 0 ? oil(random) : named(random);
            double wall = random.between(50, 95);
            for (String result : List.of("bulk", "wall", "centre", "total", "flux", "nusselt")) {
                assertClose(
                        lab.with("Tw", wall).value(result),
                        lab.with("h", 1e15).with("Tf", wall).value(result),
                        1e-7);
            }
        });
    }

    @Test
    void farDownstreamTheFlowIsDeveloped() {
        Sampler.forAll(4, 40, random -> {
            Lab lab = oil(random);
            Lab far = lab.with("x", lab.value("x") / lab.value("X") * random.logBetween(8, 1e6));
            assertClose(3.6567934578, far.with("Tw", 90).value("nusselt"), 1e-9);
            assertClose(90, far.with("Tw", 90).value("bulk"), 1e-12);
            assertClose(48.0 / 11, far.with("qw", 500).value("nusselt"), 1e-9);
            Lab film = far.with("h", random.logBetween(1e3, 1e5)).with("Tf", 5);
            assertClose(5, film.value("bulk"), 1e-9);
            assertClose(far.value("mcp") * (5 - far.value("Tin")), film.value("total"), 1e-9);
        });
    }

    /** The tapered model marches finite elements along the tube, and shares no code with this one. */
    @Test
    void aFilmAgreesWithAStraightTaperedPipe() {
        Sampler.forAll(5, 4, random -> {
            Lab lab = oil(random)
                    .with("w", 0.02)
                    .with("h", random.logBetween(10, 3000))
                    .with("Tf", 90);
            Lab pipe = new Lab("tapered", "'shape';'pipe';'profile';'parabolic';'rho';870;'cp';1900;'w0';0.02")
                    .with("b", lab.value("D") / 2);
            for (String name : List.of("k", "h", "Tf", "Tin", "x")) {
                pipe = pipe.with(name, lab.value(name));
            }
            assertEquals(pipe.call("TAPERED_CHANNEL_T", "wall"), lab.value("wall"), 0.003);
            assertClose(-pipe.call("TAPERED_CHANNEL_Q", "heat"), lab.value("total"), 1e-4);
        });
    }

    @Test
    void aNamedFluidsPropertiesAreThoseOfTheMeanTemperature() {
        Sampler.forAll(6, 200, random -> {
            Lab lab = anyWall(named(random), random);
            assertEquals((lab.value("Tin") + lab.value("bulk")) / 2, lab.value("T_ref"), 1e-9);
        });
    }

    /** Hot air at a given speed is where the properties act back on the mean most. */
    @Test
    void theMeanTemperatureIsFoundAcrossTheWholeTable() {
        Sampler.forAll(7, 200, random -> {
            Lab lab = new Lab("tube", "'fluid';'air';'D';10;'w';2")
                    .with("x", random.logBetween(1, 5000))
                    .with("Tin", random.between(-50, 100))
                    .with("Tw", random.between(-50, 1100));
            assertEquals((lab.value("Tin") + lab.value("bulk")) / 2, lab.value("T_ref"), 1e-8);
        });
    }

    @Test
    void solvingGivesTheLengthBack() {
        Sampler.forAll(8, 30, random -> {
            Lab lab = anyWall(named(random), random);
            String solve = "=HEAT_SOLVE('tube';'bulk';%s;'L';0.001;1000;%s)";
            assertClose(
                    lab.value("x"),
                    Formula.number(Typing.formula(
                            solve.formatted(lab.value("bulk"), lab.without("x").inputs()))),
                    1e-8);
        });
    }

    /** With the properties fixed, the energy balance gives the slope along x: dTb/dx = flux·π·D/(ṁ·cp). */
    @Test
    void theUncertaintyAlongTheTubeIsThatOfTheEnergyBalance() {
        Sampler.forAll(9, 40, random -> {
            Lab lab = anyWall(oil(random).with("w", 0.3), random);
            double slope = lab.value("flux") * PI * lab.value("D") / 1e6 / lab.value("mcp");
            assertClose(Math.abs(slope) * lab.value("x") / 100, uncertainty(lab, "x"), 1e-6);
        });
    }

    /** A step a hundred times as long would not agree if the iteration's error showed in the short one. */
    @Test
    void slopesStandClearOfTheIteration() {
        Sampler.forAll(10, 40, random -> {
            Lab lab = anyWall(named(random), random);
            String moved = random.oneOf(List.of("x", "D", "w", "Tin"));
            double value = lab.value(moved);
            double change = lab.with(moved, value * 1.01).value("bulk")
                    - lab.with(moved, value * 0.99).value("bulk");
            assertClose(Math.abs(change) / 2, uncertainty(lab, moved), 1e-3);
        });
    }

    private static double uncertainty(Lab lab, String ofOnePercent) {
        return Formula.number(
                Typing.formula("=HEAT_UNCERTAINTY('tube';'bulk';{'" + ofOnePercent + "';1;'%'};" + lab.inputs() + ")"));
    }
}
