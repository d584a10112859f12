package org.heatsheet.channel.tapered;

import org.heatsheet.NoConvergence;
import org.heatsheet.channel.tapered.OutOfReach.Limit;

/** Moves along the channel in steps whose length follows the solution. */
final class Stepper {
    /** A step this short, in entry lengths, is always accepted: a boundary layer starts with no scale of its own. */
    private static final double SHORTEST = 1e-12;
    /** Nor can a step be shorter than a few roundings of its position. */
    private static final double SHORTEST_PER_OFFSET = 1e-14;

    /** Several times what the hardest piece in the valid ranges takes. */
    private static final int MOST_TRIES_IN_PIECE = 3000;

    private static final double SAFETY = 0.8;
    private static final double MOST_GROWTH = 5;
    private static final double MOST_SHRINKING = 0.1;

    /** A point of the march, with all that the next step depends on. */
    static final class Node {
        final int piece;
        final double offset;
        final double[] u;
        /** Heats divided by c·G, in K. */
        final double outerHeat;

        final double innerHeat;
        /** The largest temperature difference so far. */
        final double peak;
        /** The length that the next step tries first. */
        final double nextStep;
        /** The steps tried since the inlet. */
        final int tries;
        /** Those of them that belong to earlier pieces. */
        final int triesBefore;
        /** The ∫κ dx from which on the strides so far have left no trace. */
        final double soundFrom;

        private Node(double[] u, double peak) {
            piece = 0;
            offset = 0;
            this.u = u;
            outerHeat = 0;
            innerHeat = 0;
            this.peak = peak;
            nextStep = 0;
            tries = 0;
            triesBefore = 0;
            soundFrom = 0;
        }

        private Node(
                Node from, int piece, double offset, RadauStep step, double nextStep, int tries, double soundFrom) {
            this.piece = piece;
            this.offset = offset;
            u = step.states[step.stages];
            outerHeat = from.outerHeat + step.outerHeat();
            innerHeat = from.innerHeat + step.innerHeat();
            peak = Math.max(from.peak, StepError.magnitude(step.stations[step.stages], u));
            this.nextStep = nextStep;
            this.tries = tries;
            triesBefore = piece == from.piece ? from.triesBefore : from.tries;
            this.soundFrom = Math.max(from.soundFrom, soundFrom);
        }
    }

    private final PieceSurvey survey;
    private final SolvingStrategy strategy;
    private final GalerkinScheme scheme;
    private final RadauStep step;

    /** Null unless the strategy hurries. */
    private final RadauStep quickStep;

    private final StepError error;
    private int index = -1;
    private Piece piece;
    /** The length over which the piece changes or heat crosses the gap, whichever is less. */
    private double scale;

    Stepper(PieceSurvey survey, SolvingStrategy strategy, GalerkinScheme scheme) {
        this.strategy = strategy;
        this.survey = survey;
        this.scheme = scheme;
        step = new RadauStep(scheme, RadauStep.STAGES);
        quickStep = strategy.hurries() ? new RadauStep(scheme, 2) : null;
        error = new StepError(scheme.mesh);
    }

    Node inlet(TaperedChannel channel) {
        EnergyCoefficients at = survey.piece(0).at(0);
        double[] u = scheme.project(at, channel.duct, channel.inlet);
        return new Node(u, StepError.magnitude(at, u));
    }

    /** Whether the first step that {@link #onward} tries would pass {@code offset} in the piece {@code target}. */
    boolean wouldPass(Node node, int target, double offset) {
        double from = enter(node);
        double to = strategy.isStride(index) ? piece.length : end(from, node.nextStep, piece.length);
        return index > target || index == target && to > offset;
    }

    /** The node after one step or one stride, as the strategy has it. */
    Node onward(Node node) {
        double from = enter(node);
        if (!strategy.isStride(index)) {
            return next(node, from, piece.length);
        }
        double forgotten =
                survey.entryLengthsBefore(index) + SolvingStrategy.STRIDES_TO_FORGET * survey.entryLengthsOf(index);
        if (strategy.isQuickStride(piece)) {
            quickStep.take(piece, from, piece.length, node.u);
            requireFinite(quickStep.outerHeat(), from);
            return new Node(node, index, piece.length, quickStep, piece.length, node.tries + 1, forgotten);
        }
        double excess = attempt(node, from, piece.length);
        requireFinite(excess, from);
        double proposed = piece.length * Math.min(SAFETY / Math.cbrt(excess), MOST_GROWTH);
        return new Node(node, index, piece.length, step, proposed, node.tries + 1, excess > 1 ? forgotten : 0);
    }

    /** The node after one step, never a stride, that does not pass {@code offset} in the piece {@code target}. */
    Node towards(Node node, int target, double offset) {
        double from = enter(node);
        return next(node, from, index == target ? offset : piece.length);
    }

    private Node next(Node node, double from, double last) {
        if (node.piece == index && node.tries - node.triesBefore > MOST_TRIES_IN_PIECE) {
            throw new NoConvergence(NoConvergence.Stage.ITERATION);
        }
        double length = node.nextStep;
        for (int tries = node.tries + 1; ; tries++) {
            double to = end(from, length, last);
            double excess = attempt(node, from, to);
            double factor = SAFETY / Math.cbrt(excess);
            if (excess <= 1 || length <= shortest(from)) {
                requireFinite(excess, from);
                double proposed = (to - from) * Math.min(factor, MOST_GROWTH);
                // A step that a knot cut short says nothing against the length that was planned.
                boolean keepsPlan = to == last && factor > 1;
                return new Node(node, index, to, step, keepsPlan ? Math.max(proposed, length) : proposed, tries, 0);
            }
            // Just after a bend the error falls far more slowly than the cube of the step.
            boolean isFirstMiss = tries == node.tries + 1;
            length = (to - from) * (isFirstMiss && factor > MOST_SHRINKING ? factor : MOST_SHRINKING);
        }
    }

    /** Takes a step, and returns its error over the tolerance. */
    private double attempt(Node node, double from, double to) {
        step.take(piece, from, to, node.u);
        return error.of(step, node.peak) / scheme.tolerance(index == 0 ? to / scale : 1);
    }

    private void requireFinite(double excess, double from) {
        if (!Double.isFinite(excess)) {
            throw new OutOfReach(Limit.MAGNITUDE, piece.start + from, 0);
        }
    }

    private double end(double from, double length, double last) {
        return Math.min(last, from + Math.max(length, shortest(from)));
    }

    private double shortest(double from) {
        return Math.max(Double.MIN_NORMAL, Math.max(SHORTEST * scale, SHORTEST_PER_OFFSET * from));
    }

    /** Selects the piece that the step from {@code node} lies in, and returns the node's offset there. */
    private double enter(Node node) {
        boolean isAtKnot = node.offset == survey.length(node.piece) && node.piece + 1 < survey.pieces();
        int wanted = isAtKnot ? node.piece + 1 : node.piece;
        if (wanted != index) {
            index = wanted;
            piece = survey.piece(index);
            double diffusion = Math.max(piece.at(0).diffusion, new EnergyCoefficients(piece, 1).diffusion);
            scale = Math.min(piece.length, 1 / diffusion);
        }
        return isAtKnot ? 0 : node.offset;
    }
}
