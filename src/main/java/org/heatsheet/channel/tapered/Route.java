package org.heatsheet.channel.tapered;

import java.util.Arrays;
import org.heatsheet.math.GaussRule;

/** The pieces of a channel, with what can be told about them before solving anything. */
final class Route {
    private static final GaussRule RULE = GaussRule.of(8);
    /** About what the entry region and the decay after it take. */
    private static final double ENTRY_STEPS = 100;
    /** A bend that moves an input by less than this share of its size over the next row needs no further steps. */
    private static final double GENTLE_BEND = 1e-3;

    private static final double STEPS_PER_LOG_BEND = 2;

    private final TaperedChannel channel;
    /** From 0 to the end of the shortest table, or to infinity. */
    private final double[] knots;
    /** The steps expected up to the end of each piece. */
    private final double[] steps;
    /** ∫κ dx up to the start of each piece. */
    private final double[] entryLengths;

    Route(TaperedChannel channel) {
        this.channel = channel;
        knots = knots(channel);
        steps = new double[knots.length - 1];
        double span = channel.highest - channel.lowest;
        for (Curve curve : channel.alongX()) {
            boolean isTemperature = curve == channel.outerAmbient || curve == channel.innerAmbient;
            noteBends(curve, isTemperature ? span : Math.max(curve.max(end()), -curve.min(end())));
        }
        entryLengths = new double[steps.length];
        steps[0] = ENTRY_STEPS;
        for (int i = 1; i < steps.length; i++) {
            steps[i] += steps[i - 1] + 1;
            entryLengths[i] = entryLengths[i - 1] + entryLengths(knots[i - 1], knots[i]);
        }
    }

    private static double[] knots(TaperedChannel channel) {
        double end = channel.length();
        double[] all = {0, end};
        for (Curve curve : channel.alongX()) {
            int count = all.length;
            int rows = curve.rowAt(end);
            all = Arrays.copyOf(all, count + rows);
            System.arraycopy(curve.positions, 1, all, count, rows);
        }
        Arrays.sort(all);
        int count = 1;
        for (double knot : all) {
            if (knot > all[count - 1]) {
                all[count++] = knot;
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** After a bend the steps start small and grow geometrically, so their number goes with its logarithm. */
    private void noteBends(Curve curve, double size) {
        for (int row = 1; row < curve.positions.length && curve.positions[row] < end(); row++) {
            int piece = Arrays.binarySearch(knots, curve.positions[row]);
            double bend = Math.abs(curve.slope(row) - curve.slope(row - 1)) * (knots[piece + 1] - knots[piece]);
            if (bend > GENTLE_BEND * size) {
                double extra = STEPS_PER_LOG_BEND * Math.log(Math.min(1, bend / size) / GENTLE_BEND);
                steps[piece] = extra > steps[piece] ? extra : steps[piece];
            }
        }
    }

    private double end() {
        return knots[knots.length - 1];
    }

    int pieces() {
        return steps.length;
    }

    Piece piece(int index) {
        return new Piece(channel, knots[index], knots[index + 1]);
    }

    double length(int index) {
        return knots[index + 1] - knots[index];
    }

    /** The piece that holds x; a knot belongs to the piece that it ends. */
    int pieceAt(double x) {
        int found = Arrays.binarySearch(knots, x);
        return Math.max(0, found >= 0 ? found - 1 : -found - 2);
    }

    double stepsThrough(int piece) {
        return steps[piece];
    }

    /** ∫κ dx from the inlet. */
    double entryLengthsTo(double x) {
        int piece = pieceAt(x);
        return entryLengths[piece] + entryLengths(knots[piece], x);
    }

    private double entryLengths(double from, double to) {
        Duct duct = channel.duct;
        double firstGap = duct.gap(from);
        double lastGap = duct.gap(to);
        double firstK = channel.conductivity.at(from);
        double lastK = channel.conductivity.at(to);
        double mean = duct.shape.exponent() == 1 ? 0 : (firstK + lastK) / 2;
        // k·b^(m−1)/g is k/g between flat walls, and k + a·k/g about an axis.
        double factor = duct.shape.exponent() == 1 ? 1 : duct.inner;
        return (to - from) * (mean + factor * meanRatio(firstK, lastK, firstGap, lastGap)) / channel.capacityRate;
    }

    /** The mean of k/g where both are straight lines. */
    private static double meanRatio(double firstK, double lastK, double firstGap, double lastGap) {
        double change = lastGap - firstGap;
        if (Math.abs(change) < firstGap / 4) {
            // The closed form cancels here.
            return RULE.integrate(t -> Curve.between(firstK, lastK, t) / (firstGap + change * t), 0, 1);
        }
        double ratio = (lastK - firstK) / change;
        return ratio + (firstK - ratio * firstGap) * Math.log(lastGap / firstGap) / change;
    }
}
