package org.heatsheet.channel.elliptic;

import static java.lang.Math.PI;
import static org.heatsheet.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import org.heatsheet.Sampler;
import org.heatsheet.math.Cache;
import org.heatsheet.math.GaussRule;
import org.junit.jupiter.api.Test;

/** The liquid has k = α = 1, the wall is at 0 and the inlet at most 1, so the tolerances are the accuracy target. */
class EllipticChannelTest {
    private static final double[][] UNIFORM = {{1}};
    private static final double[][] TABLE = {{0.5, 0.6, 0.4}, {1, 0.8, 0.9}, {0.7, 0.3, 0.6}};
    private static final EllipticAnnulus PLAIN = EllipticAnnulus.ofSemiAxes(1, 0.6, 1.4);
    /** Few, so that the properties share their solutions. */
    private static final List<EllipticAnnulus> SHAPES = List.of(
            PLAIN,
            EllipticAnnulus.ofSemiAxes(2, 2, 5),
            EllipticAnnulus.ofFoci(3, 0.8, 0.81),
            EllipticAnnulus.ofFoci(0.1, 0.1, 5.1));

    private record Flow(EllipticAnnulus annulus, double speed, boolean axial, boolean truncated, double[][] inlet) {
        EllipticChannel channel() {
            return between(inlet, 0);
        }

        EllipticChannel between(double[][] temperatures, double wall) {
            var channel = new EllipticChannel(annulus, speed, 1, 1, temperatures, wall);
            channel = axial ? channel : channel.withoutAxialConduction();
            return truncated ? channel.truncated(4, 5) : channel;
        }

        /** Where the heated layer is this share of b2 − b1. */
        double z(double share) {
            double depth = share * (annulus.b2() - annulus.b1());
            return depth * (axial ? Math.max(1, speed * depth) : speed * depth);
        }

        void assertHeat(double expected, double actual) {
            assertClose(expected, actual, 1e-5, 1e-9 * speed * annulus.area());
        }

        void assertFlux(double expected, double actual) {
            assertClose(expected, actual, 1e-5, 1e-7 / (annulus.a2() - annulus.a1()));
        }
    }

    private static void forAllFlows(long seed, BiConsumer<Flow, Sampler> property) {
        Sampler.forAll(seed, 60, random -> {
            var annulus = random.oneOf(SHAPES);
            double speed = random.logBetween(0.1, 1000) / (annulus.b2() - annulus.b1());
            var inlet = annulus == PLAIN ? TABLE : UNIFORM;
            property.accept(new Flow(annulus, speed, random.whole(0, 1) == 1, random.whole(0, 2) == 0, inlet), random);
        });
    }

    /**
     * From NumPy and SciPy, with no modes: finite elements of degree 12 across the gap, cosines around it, and Cauchy's
     * integral of the resolvent along z. The tip of the flattest ellipse, in the widest gap, at the least distance.
     */
    @Test
    void resolvesTheHardestCorner() {
        var annulus = EllipticAnnulus.ofSemiAxes(1, 0.01999733375993093, 75.69381489277032);
        var slow = new EllipticChannel(annulus, 0.13214441929029966, 1, 1, UNIFORM, 0);
        assertClose(398.89367606007465, slow.localFlux(0.007567478107442159, 0), 1e-5);
        assertEquals(0.9453443440515716, slow.temperature(0.007567478107442159, 0.0568590461370571, 0), 1e-5);
        var fast = new EllipticChannel(annulus, 3964.33257870899, 1, 1, UNIFORM, 0);
        assertClose(402.6699267658339, fast.localFlux(0.22702434322326479, 0), 1e-5);
        assertEquals(0.9997743424770968, fast.temperature(0.22702434322326479, 0.04911401649585882, 0), 1e-5);
    }

    /** By the same program. In a wide gap a rough inlet makes the flux change sign close to this angle. */
    @Test
    void resolvesTheFluxNearItsZeros() {
        double[][] rough = new double[9][9];
        for (int i = 0; i < 81; i++) {
            rough[i / 9][i % 9] = Math.sin(i * i + 1);
        }
        var flow = new Flow(EllipticAnnulus.ofSemiAxes(1, 0.6, 110), 0.01, false, false, rough);
        flow.assertFlux(0.0153146911, flow.channel().localFlux(flow.z(0.0011), 0.378));
    }

    @Test
    void theWallTakesWhatTheStreamAndConductionBring() {
        forAllFlows(1, (flow, random) -> {
            var channel = flow.channel();
            double from = flow.z(random.oneOf(List.of(0.003, 0.01, 0.05, 0.3)));
            double to = from * random.between(1.5, 3);
            double carried = channel.streamHeat(to) - channel.streamHeat(from);
            double conducted = flow.annulus.area() * (bulkSlope(channel, to) - bulkSlope(channel, from));
            flow.assertHeat(carried + (flow.axial ? conducted : 0), channel.wallHeat(from, to));
        });
    }

    @Test
    void wallHeatAddsUpAndIsTheIntegralOfTheMeanFlux() {
        forAllFlows(2, (flow, random) -> {
            var channel = flow.channel();
            double from = flow.z(random.logBetween(0.003, 0.5));
            double middle = 2 * from;
            double to = middle * random.logBetween(1, 1000);
            flow.assertHeat(channel.wallHeat(from, to), channel.wallHeat(from, middle) + channel.wallHeat(middle, to));
            flow.assertHeat(
                    flow.annulus.perimeter() * GaussRule.of(16).integrate(channel::meanFlux, from, middle),
                    channel.wallHeat(from, middle));
        });
    }

    @Test
    void theMeanFluxIsTheMeanOverArcLength() {
        forAllFlows(3, (flow, random) -> {
            var channel = flow.channel();
            var annulus = flow.annulus;
            double z = flow.z(random.logBetween(0.003, 2));
            double quarter = GaussRule.of(120)
                    .integrate(
                            eta -> channel.localFlux(z, eta) * Math.hypot(annulus.b1(), annulus.c() * Math.sin(eta)),
                            0,
                            PI / 2);
            flow.assertFlux(4 * quarter / annulus.perimeter(), channel.meanFlux(z));
        });
    }

    @Test
    void resultsAreEvenAndPeriodicInEta() {
        forAllFlows(4, (flow, random) -> {
            var channel = flow.channel();
            double z = flow.z(random.logBetween(0.003, 2));
            double s = random.between(0, 1);
            double eta = random.between(0, PI);
            double image = PI * random.whole(-5, 5) - eta;
            assertEquals(channel.temperature(z, s, eta), channel.temperature(z, s, image), 1e-11);
            flow.assertFlux(channel.localFlux(z, eta), channel.localFlux(z, image));
        });
    }

    @Test
    void resultsAreLinearInTheInletExcess() {
        double[][] sum = Arrays.stream(TABLE)
                .map(row -> Arrays.stream(row).map(t -> 7 + 0.5 - t).toArray())
                .toArray(double[][]::new);
        Sampler.forAll(5, 20, random -> {
            var flow = new Flow(PLAIN, random.logBetween(1, 100), true, random.whole(0, 1) == 0, TABLE);
            var table = flow.channel();
            var uniform = flow.between(new double[][] {{0.5, 0.5}, {0.5, 0.5}}, 0);
            var both = flow.between(sum, 7);
            double z = flow.z(random.logBetween(0.05, 2));
            double s = random.between(0, 1);
            assertEquals(
                    7 + uniform.temperature(z, s, 1) - table.temperature(z, s, 1), both.temperature(z, s, 1), 1e-5);
            flow.assertFlux(table.localFlux(z, s), uniform.localFlux(z, s) - both.localFlux(z, s));
            assertEquals(flow.between(new double[][] {{0.5}}, 0).meanFlux(z), uniform.meanFlux(z));
        });
    }

    @Test
    void aLargerAndSlowerChannelHasTheSameTemperatures() {
        Sampler.forAll(6, 6, random -> {
            double scale = random.logBetween(1e-6, 1e6);
            var annulus = EllipticAnnulus.ofSemiAxes(scale, 0.6 * scale, 1.4 * scale);
            var small = new Flow(PLAIN, random.logBetween(1, 100), true, random.whole(0, 1) == 0, TABLE);
            var large = new Flow(annulus, small.speed / scale, true, small.truncated, TABLE);
            double z = small.z(random.logBetween(0.05, 1));
            assertEquals(small.channel().temperature(z, 0.4, 1), large.channel().temperature(scale * z, 0.4, 1), 1e-7);
        });
    }

    @Test
    void aUniformInletCoolsSteadilyTowardsTheWall() {
        forAllFlows(7, (flow, random) -> {
            var channel = new Flow(flow.annulus, flow.speed, flow.axial, false, UNIFORM).channel();
            double s = random.logBetween(1e-3, 1);
            double eta = random.between(0, PI);
            double before = 1;
            for (double share = 0.0021; share < 100; share *= 2) {
                double temperature = channel.temperature(flow.z(share), s, eta);
                assertTrue(-1e-5 < temperature && temperature < before + 1e-5, "share " + share);
                before = Math.min(before, temperature);
            }
            assertEquals(0, before, 1e-5);
        });
    }

    @Test
    void farDownstreamTheFirstRootSetsTheDecay() {
        Sampler.forAll(8, 12, random -> {
            var flow = new Flow(
                    PLAIN, random.logBetween(1, 1000), random.whole(0, 1) == 1, random.whole(0, 1) == 1, TABLE);
            double p = flow.speed;
            double nuSquared = 4 * PLAIN.root(0, 1) / (PLAIN.c() * PLAIN.c());
            double beta = flow.axial ? (Math.sqrt(p * p + 4 * nuSquared) - p) / 2 : nuSquared / p;
            var channel = flow.channel();
            assertClose(beta, channel.decayRate(0, 1), 1e-9);
            assertClose(Math.E, channel.bulkTemperature(60 / beta) / channel.bulkTemperature(61 / beta), 1e-6);
        });
    }

    @Test
    void nearTheInletTheWallSeesAHalfSpace() {
        var carried = new Flow(PLAIN, 50, false, false, UNIFORM);
        var conducted = new Flow(PLAIN, 0.5, true, false, UNIFORM);
        for (double eta = 0; eta < 2; eta += 0.4) {
            double z = carried.z(1.01e-4);
            assertClose(Math.sqrt(50 / (PI * z)), carried.channel().localFlux(z, eta), 3e-4);
            z = conducted.z(1.01e-4);
            assertClose(2 / (PI * z), conducted.channel().localFlux(z, eta), 3e-4);
        }
    }

    @Test
    void theTwoMethodsMeetDownstream() {
        forAllFlows(9, (flow, random) -> {
            var converged = new Flow(flow.annulus, flow.speed, flow.axial, false, flow.inlet).channel();
            var series = converged.truncated(10, 10);
            double z = random.between(18, 25) / Math.min(series.decayRate(10, 1), series.decayRate(0, 11));
            double s = random.between(0, 1);
            double eta = random.between(0, PI);
            assertEquals(series.temperature(z, s, eta), converged.temperature(z, s, eta), 1e-5);
            flow.assertHeat(series.streamHeat(z), converged.streamHeat(z));
        });
    }

    @Test
    void theSeriesIsNoWorseThanItsEstimate() {
        forAllFlows(11, (flow, random) -> {
            var converged = new Flow(flow.annulus, flow.speed, flow.axial, false, flow.inlet).channel();
            var series = converged.truncated(random.whole(1, 6), random.whole(1, 6));
            double z = flow.z(random.logBetween(0.05, 2));
            double s = random.between(0, 1);
            double eta = random.between(0, PI);
            assertEquals(
                    converged.temperature(z, s, eta),
                    series.temperature(z, s, eta),
                    1e-5 + 1.3 * series.truncationError(z));
        });
    }

    @Test
    void theInletPassesThroughItsTable() {
        Sampler.forAll(10, 40, random -> {
            double[][] table = new double[random.whole(2, 9)][random.whole(2, 9)];
            for (double[] row : table) {
                Arrays.setAll(row, j -> random.between(-1, 1));
            }
            int i = random.whole(0, table.length - 1);
            int j = random.whole(0, table[0].length - 1);
            double eta = PI / 2 * j / (table[0].length - 1);
            var channel = new EllipticChannel(PLAIN, 1, 1, 1, table, 0);
            assertEquals(i == 0 ? 0 : table[i][j], channel.temperature(0, i / (table.length - 1.0), eta), 1e-13);
        });
    }

    @Test
    void noBitDependsOnOrderOrEviction() {
        var calls = new ArrayList<DoubleSupplier>();
        for (var flow : List.of(
                new Flow(PLAIN, 20, true, false, UNIFORM),
                new Flow(PLAIN, 3, false, true, UNIFORM),
                new Flow(PLAIN, 3, true, true, TABLE))) {
            for (double share : new double[] {0.001, 0.01, 0.02, 0.1, 1}) {
                calls.add(() -> flow.channel().temperature(flow.z(share), 0.01, 1));
                calls.add(() -> flow.channel().localFlux(flow.z(share), 1));
                calls.add(() -> flow.channel().wallHeat(flow.z(share), flow.z(2)));
            }
        }
        var first = new HashMap<DoubleSupplier, Double>();
        calls.forEach(call -> first.put(call, call.getAsDouble()));
        for (int seed = 0; seed < 2; seed++) {
            Cache.clearAll();
            Collections.shuffle(calls, new Random(seed));
            calls.forEach(call -> assertEquals(first.get(call), call.getAsDouble()));
        }
    }

    private static double bulkSlope(EllipticChannel channel, double z) {
        double step = 1e-4 * z;
        return (channel.bulkTemperature(z + step) - channel.bulkTemperature(z - step)) / (2 * step);
    }
}
