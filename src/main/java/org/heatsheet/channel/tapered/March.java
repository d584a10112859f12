package org.heatsheet.channel.tapered;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.heatsheet.NoConvergence;
import org.heatsheet.channel.tapered.OutOfReach.Limit;
import org.heatsheet.channel.tapered.Stepper.Node;
import org.heatsheet.math.Cache;

/**
 * The solution of one channel, marched from the inlet as far as anyone has asked. The steps of this trunk depend on the
 * channel alone. A section branches off at the first node whose next step would pass it, so it costs about one step
 * and does not depend on which sections came before.
 */
final class March {
    /** The most work that one section may take, in microseconds. */
    private static final double MOST_MICROS = 900_000;

    private static final int MOST_BRANCH_TRIES = 500;
    private static final Cache<March> MARCHES = new Cache<>(March.class, march -> march.bytes);
    private static final Cache<Kept> SECTIONS = new Cache<>(Kept.class, kept -> kept.bytes);
    private static final AtomicLong SERIALS = new AtomicLong();

    final Route route;
    /** Stands for the channel in the keys of its sections, since the channel's own key may hold long tables. */
    private final double serial = SERIALS.incrementAndGet();

    private final TaperedChannel channel;
    private final double[] key;
    private final Mesh mesh;
    private final List<Node> trunk = new ArrayList<>();
    private Stepper stepper;
    private int piecesWeighed;
    private volatile long bytes;

    private March(TaperedChannel channel, double[] key) {
        this.channel = channel;
        this.key = key;
        route = new Route(channel);
        mesh = channel.isManual() ? Mesh.polynomial(channel.terms + 1) : Mesh.graded(channel.duct, channel.inlet);
        bytes = countBytes();
    }

    /** Solves nothing yet. */
    static March of(TaperedChannel channel) {
        double[] key = channel.key();
        return MARCHES.get(key, () -> new March(channel, key));
    }

    /** About what a step takes: eliminating each element, and in a tapered annulus integrating over it anew. */
    double stepMicros() {
        double elimination = 1 + Math.pow(mesh.size, 3) / 100;
        double integration = channel.duct.isTaperedAnnulus() ? mesh.rule.size() * (channel.isManual() ? 0.7 : 0.4) : 0;
        return 2 + mesh.elements * (elimination + integration);
    }

    double wholeMicros() {
        return Math.min(MOST_MICROS, stepMicros() * route.stepsThrough(route.pieces() - 1));
    }

    Section section(double x) {
        return SECTIONS.get(new double[] {serial, x}, () -> {
                    if (x == 0 && !channel.isManual()) {
                        return new Kept(Section.atInlet(channel, route.piece(0).at(0)), key.length);
                    }
                    return new Kept(solve(x), mesh.elements * (mesh.size + 1));
                })
                .section;
    }

    private synchronized Section solve(double x) {
        int index = route.pieceAt(x);
        Piece piece = route.piece(index);
        double offset = x - piece.start;
        requireInReach(x, index);
        if (channel.isManual() && channel.duct.isTaperedAnnulus()) {
            requireMildWeight(index, piece, offset);
        }
        Node node = branchPoint(x, index, offset);
        int mostTries = node.tries + MOST_BRANCH_TRIES;
        while (node.piece < index || node.offset < offset) {
            if (node.tries > mostTries) {
                throw new NoConvergence(NoConvergence.Stage.ITERATION);
            }
            node = stepper.next(node, offset);
        }
        return Section.solved(channel, x, piece.at(offset), mesh, node);
    }

    private void requireInReach(double x, int index) {
        double stretched = route.entryLengthsTo(x) / channel.duct.shape.exponent();
        if (Double.isNaN(stretched)) {
            throw new OutOfReach(Limit.MAGNITUDE, x, 0);
        }
        if (stretched > TaperedChannel.MAX_STRETCHED_LENGTH) {
            throw new OutOfReach(Limit.LENGTH, x, stretched);
        }
        if (route.stepsThrough(index) * stepMicros() > MOST_MICROS) {
            throw new OutOfReach(Limit.WORK, x, index + 1);
        }
    }

    private void requireMildWeight(int index, Piece last, double offset) {
        for (; piecesWeighed < index; piecesWeighed++) {
            Piece piece = route.piece(piecesWeighed);
            requireMildWeight(piece, 0);
            requireMildWeight(piece, piece.length);
        }
        requireMildWeight(last, 0);
        requireMildWeight(last, offset);
    }

    private static void requireMildWeight(Piece piece, double offset) {
        double log = Math.abs(ManualScheme.outerLogWeight(piece.at(offset)));
        if (log > TaperedChannel.MAX_LOG_WEIGHT) {
            throw new OutOfReach(Limit.WEIGHT, piece.start + offset, log);
        }
    }

    private Node branchPoint(double x, int index, double offset) {
        int known = trunk.size();
        try {
            if (trunk.isEmpty()) {
                stepper = new Stepper(route, channel.isManual() ? new ManualScheme(mesh) : new RefinedScheme(mesh));
                trunk.add(stepper.inlet(channel));
            }
            for (int i = lastBefore(index); ; i++) {
                Node node = trunk.get(i);
                if (node.tries * stepMicros() > MOST_MICROS) {
                    throw new OutOfReach(Limit.WORK, x, index + 1);
                }
                if (node.piece == index && node.offset == offset || stepper.wouldPass(node, index, offset)) {
                    return node;
                }
                if (i == trunk.size() - 1) {
                    trunk.add(stepper.next(node, Double.POSITIVE_INFINITY));
                }
            }
        } finally {
            if (trunk.size() > known) {
                bytes = countBytes();
                MARCHES.put(key, this);
            }
        }
    }

    /** The node at which the piece {@code index} starts, or the last one if the trunk ends earlier. */
    private int lastBefore(int index) {
        int low = 0;
        int high = trunk.size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (trunk.get(middle).piece < index) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private long countBytes() {
        long unknowns = (long) mesh.elements * mesh.size;
        long workspace = trunk.isEmpty() ? 0 : unknowns * (mesh.size * 104L + 300);
        long inputs = 2000 + 8L * key.length + 24L * route.pieces() + mesh.rule.size() * (16L * mesh.size + 40);
        return inputs + workspace + trunk.size() * (8 * unknowns + 96);
    }

    /** A section in the cache, with the size of the numbers that it keeps alive. */
    private static final class Kept {
        final Section section;
        final long bytes;

        Kept(Section section, int numbers) {
            this.section = section;
            bytes = 2000 + 8L * numbers;
        }
    }
}
