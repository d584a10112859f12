package org.heatsheet.field;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** An element's side on a contact. Its ends are distances from the edge. */
final class ContactPanel {
    final boolean onRake;
    final double from;
    final double to;

    /** The unknowns at its start, middle and end. */
    final int[] nodes = new int[3];

    ContactPanel(FlowGrid grid, boolean onRake, int index) {
        Patch patch = onRake ? grid.chip : grid.finished;
        this.onRake = onRake;
        from = patch.xi[index];
        to = patch.xi[index + 1];
        Arrays.setAll(nodes, n -> patch.nodes[2 * index + n][onRake ? 0 : patch.nodes[0].length - 1]);
    }

    double length() {
        return to - from;
    }

    double at(double share) {
        return from + share * length();
    }

    double mean(IntToDoubleFunction ofNode) {
        double mean = 0;
        for (int n = 0; n < 3; n++) {
            mean += Patch.WEIGHTS[n] * ofNode.applyAsDouble(nodes[n]);
        }
        return mean;
    }

    /** Of the parabola through its nodes. */
    double highest(double[] rise) {
        double start = rise[nodes[0]];
        double end = rise[nodes[2]];
        double bulge = 4 * rise[nodes[1]] - 2 * (start + end);
        double slope = end - start + bulge;
        return slope > 0 && slope < 2 * bulge ? start + slope * slope / (4 * bulge) : Math.max(start, end);
    }
}
