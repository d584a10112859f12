package org.heatsheet.channel.tapered;

import java.util.HashMap;
import java.util.Map;
import org.heatsheet.channel.tapered.Duct.Shape;
import org.heatsheet.channel.tapered.TaperedChannel.Profile;

/**
 * The integrals of a tapered annulus, which change with e = g/a at every stage of every step. They are computed at
 * evenly spaced values of ln e, and interpolated between those to about seven digits.
 */
final class AnnulusLattice {
    private static final double NODES_PER_LOG = 16;

    private final Mesh mesh;
    private final Profile profile;
    private final Map<Integer, Integrals> nodes = new HashMap<>();
    private final Integrals between;

    AnnulusLattice(Mesh mesh, Profile profile) {
        this.mesh = mesh;
        this.profile = profile;
        between = new Integrals(mesh);
    }

    /** The most sets of integrals that a duct can need. */
    static int mostNodes(Duct duct) {
        double end = duct.outer.end();
        double gapRatio = (duct.outer.max(end) - duct.inner) / (duct.outer.min(end) - duct.inner);
        return duct.isTaperedAnnulus() ? 6 + (int) (NODES_PER_LOG * Math.log(gapRatio)) : 1;
    }

    /** The result is overwritten by the next call. */
    Integrals at(double width) {
        double place = NODES_PER_LOG * Math.log(width);
        int below = (int) Math.floor(place);
        between.interpolate(place - below, node(below - 1), node(below), node(below + 1), node(below + 2));
        return between;
    }

    private Integrals node(int index) {
        return nodes.computeIfAbsent(index, missing -> {
            double width = Math.exp(missing / NODES_PER_LOG);
            Flow flow = Flow.of(Shape.ANNULUS, profile, width);
            return Integrals.of(mesh, flow, 1 / (1 + width), z -> 1, flow::shift);
        });
    }
}
