package org.heatsheet.channel.tapered;

import java.util.Arrays;

/**
 * How a channel will be solved, and the work that this is expected to take. It follows from the inputs alone.
 *
 * <p>Following every bend of a long table would take many seconds. But conduction soon wipes out the thin layer that a
 * bend starts, so such a channel is crossed in <em>strides</em>, one step to a short piece, and only the last few pieces
 * before a section are followed closely. With thousands of pieces the strides get a lower order, and if that is still too
 * much, the elements a lower degree.
 */
final class SolvingStrategy {
    /** What a stride gets wrong has died away this many of its lengths after its start. */
    static final double STRIDES_TO_FORGET = 5;

    /** About what the entry region and the decay after it take. */
    private static final double ENTRY_STEPS = 100;
    /** A bend that moves an input by less than this share of its size over the next row needs no further steps. */
    private static final double GENTLE_BEND = 1e-3;

    private static final double STEPS_PER_LOG_BEND = 2;
    private static final double MOST_MICROS_WITHOUT_STRIDES = 200_000;
    private static final double MOST_MICROS_AT_A_DEGREE = 900_000;
    private static final int FULL_DEGREE = 6;
    private static final int LEAST_DEGREE = 4;
    /** A stride starts at least this many of its own lengths from the inlet. */
    private static final double STRIDES_FROM_INLET = 32;

    private static final double QUICK_STRIDES_FROM_INLET = 200;

    /** One step is too few for a piece along which a coefficient changes by more than this factor. */
    private static final double GREATEST_CHANGE = 1.5;

    final Mesh mesh;
    private final TaperedChannel channel;
    private final PieceSurvey survey;
    private final boolean[] strides;
    /** The steps expected in each piece if it is followed closely. */
    private final double[] closeSteps;
    /** The steps expected up to the end of each piece. */
    private final double[] steps;

    private final double stepsPerSection;

    SolvingStrategy(TaperedChannel channel, PieceSurvey survey) {
        this.channel = channel;
        this.survey = survey;
        strides = new boolean[survey.pieces()];
        closeSteps = new double[survey.pieces()];
        steps = new double[survey.pieces()];
        Arrays.fill(closeSteps, 1);
        closeSteps[0] = ENTRY_STEPS;
        for (Curve curve : channel.alongX()) {
            noteBends(curve);
        }
        Mesh chosen = channel.isManual() ? Mesh.polynomial(channel.terms + 1) : graded(FULL_DEGREE);
        double closely = sumSteps();
        if (closely * stepMicros(chosen) > MOST_MICROS_WITHOUT_STRIDES) {
            for (int i = 1; i < strides.length; i++) {
                strides[i] = allowsStride(survey.piece(i));
            }
        }
        double total = sumSteps();
        for (int degree = FULL_DEGREE - 1; degree >= LEAST_DEGREE && !channel.isManual(); degree--) {
            chosen = total * stepMicros(chosen) > MOST_MICROS_AT_A_DEGREE ? graded(degree) : chosen;
        }
        mesh = chosen;
        stepsPerSection = 1 + STRIDES_TO_FORGET * (closely - total) / steps.length;
    }

    private Mesh graded(int degree) {
        return Mesh.graded(channel.duct, channel.inlet, degree);
    }

    /** After a bend the steps start small and grow geometrically, so their number goes with its logarithm. */
    private void noteBends(Curve curve) {
        double end = channel.length();
        boolean isTemperature = curve == channel.outerAmbient || curve == channel.innerAmbient;
        double size = isTemperature ? channel.highest - channel.lowest : Math.max(curve.max(end), -curve.min(end));
        for (int row = 1; row < curve.positions.length && curve.positions[row] < end; row++) {
            int piece = survey.pieceAt(curve.positions[row]) + 1;
            double bend = Math.abs(curve.slope(row) - curve.slope(row - 1)) * survey.length(piece);
            if (bend > GENTLE_BEND * size) {
                double expected = 1 + STEPS_PER_LOG_BEND * Math.log(Math.min(1, bend / size) / GENTLE_BEND);
                closeSteps[piece] = expected > closeSteps[piece] ? expected : closeSteps[piece];
            }
        }
    }

    private double sumSteps() {
        double sum = 0;
        for (int i = 0; i < steps.length; i++) {
            sum += strides[i] ? 1 : closeSteps[i];
            steps[i] = sum;
        }
        return sum;
    }

    private static boolean allowsStride(Piece piece) {
        EnergyCoefficients first = piece.at(0);
        EnergyCoefficients last = piece.at(piece.length);
        // A film matters as far as it competes with the layer that grows along the piece. The paper's
        // polynomials have no thin layers.
        double layer = piece.channel.isManual() ? 1 : Math.min(1, Math.sqrt(first.diffusion * piece.length));
        return STRIDES_FROM_INLET * piece.length <= piece.start
                && isSlight(first.diffusion, last.diffusion)
                && isSlight(first.width, last.width)
                && isSlight(1 + layer * first.outerBiot, 1 + layer * last.outerBiot)
                && isSlight(1 + layer * first.innerBiot, 1 + layer * last.innerBiot);
    }

    private static boolean isSlight(double from, double to) {
        return from <= GREATEST_CHANGE * to && to <= GREATEST_CHANGE * from;
    }

    /** Whether even strides take so long that those far from the inlet get a lower order. */
    boolean hurries() {
        return microsThrough(steps.length - 1) > MOST_MICROS_WITHOUT_STRIDES;
    }

    boolean isQuickStride(Piece piece) {
        return hurries() && QUICK_STRIDES_FROM_INLET * piece.length <= piece.start;
    }

    boolean isStride(int piece) {
        return strides[piece];
    }

    /** Whether the tables have forced a lower degree. */
    boolean isCoarse() {
        return !channel.isManual() && mesh.size <= FULL_DEGREE;
    }

    /** The mean work of one more section, which adds about a third to its steps' own. */
    double sectionMicros() {
        return 1.35 * stepsPerSection * stepMicros();
    }

    /** About what a step takes, in microseconds. */
    double stepMicros() {
        return stepMicros(mesh);
    }

    /** Each element is eliminated, and in a tapered annulus its integrals are renewed. */
    private double stepMicros(Mesh on) {
        boolean renews = channel.duct.isTaperedAnnulus();
        double cube = Math.pow(on.size, 3);
        if (channel.isManual()) {
            return 3 + cube / 45 + (renews ? 12 + 3.5 * on.size : 0);
        }
        return 2 + on.elements * (1 + cube / 100 + (renews ? on.size * on.size / 150.0 : 0));
    }

    /** The work of marching to the end of a piece. */
    double microsThrough(int piece) {
        return steps[piece] * stepMicros();
    }
}
