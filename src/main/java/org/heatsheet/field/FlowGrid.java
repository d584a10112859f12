package org.heatsheet.field;

import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heatsheet.math.ProfileMatrix;

/** The elements of part and chip. Their counts are fixed, so results are smooth in the inputs. */
final class FlowGrid {
    /** The elements of a contact, each of which passes a uniform flux into the tool. */
    static final int PANELS = 12;

    /** The layer that is to be cut, and the part under it. */
    final Patch uncut;

    final Patch under;

    /** The two that have passed the edge. */
    final Patch chip;

    final Patch finished;

    final int unknowns;

    FlowGrid(CutProblem cut) {
        double d = cut.thermalLength();
        double finest = min(d, cut.thickness / 10);
        double reach = 10 * d + cut.thickness;
        double heated = cut.longerContact();
        double[] ahead = mirrored(growing(reach + cut.thickness / tan(cut.shearAngle), finest, 5));
        double[] layer = growing(cut.thickness, 2 * finest, 5);
        double[] below = mirrored(growing(reach + 10 * Math.sqrt(d * heated), finest, 6));
        uncut = new Patch(ahead, layer, -1 / tan(cut.shearAngle), 1);
        under = new Patch(ahead, below, 0, 1);
        chip = new Patch(
                behind(cut.rakeLength, cut.chipRatio * d, heated),
                layer,
                sin(cut.shearAngle - cut.rakeAngle) / sin(cut.shearAngle),
                cut.chipRatio);
        finished = new Patch(behind(cut.flankLength > 0 ? cut.flankLength : cut.rakeLength, d, heated), below, 0, 1);
        unknowns = number();
    }

    /** The chip from its far end, then the columns up to the edge, then the finished part: that keeps the profile low. */
    private int number() {
        int next = 0;
        for (int i = chip.nodes.length - 1; i > 0; i--) {
            next = count(chip.nodes[i], next);
        }
        int edge = uncut.nodes.length - 1;
        for (int i = 0; i <= edge; i++) {
            // Layer and part share the node on η = 0.
            next = count(uncut.nodes[i], count(under.nodes[i], next) - 1);
        }
        chip.nodes[0] = uncut.nodes[edge];
        finished.nodes[0] = under.nodes[edge];
        for (int i = 1; i < finished.nodes.length; i++) {
            next = count(finished.nodes[i], next);
        }
        return next;
    }

    private static int count(int[] column, int first) {
        Arrays.setAll(column, j -> first + j);
        return first + column.length;
    }

    ProfileMatrix matrix(double thermalLength) {
        List<Patch> patches = Arrays.asList(uncut, under, chip, finished);
        int[] first = IntStream.range(0, unknowns).toArray();
        patches.forEach(patch -> patch.widen(first));
        ProfileMatrix matrix = new ProfileMatrix(first);
        patches.forEach(patch -> patch.addTo(matrix, thermalLength));
        return matrix;
    }

    /** A contact, crowded towards both its ends, and then its wake. */
    private static double[] behind(double contact, double thermalLength, double heated) {
        double[] wake = growing(10 * thermalLength + 3 * heated, min(thermalLength, contact / 50), 6);
        double[] ends = new double[PANELS + wake.length];
        Arrays.setAll(
                ends,
                i -> i < PANELS ? contact / (1 + Math.pow((double) PANELS / i - 1, 3)) : contact + wake[i - PANELS]);
        return ends;
    }

    /** From 0, in a geometric series that starts at about {@code finest}. */
    private static double[] growing(double length, double finest, int elements) {
        double[] ends = new double[elements + 1];
        Arrays.setAll(ends, i -> finest * Math.expm1(Math.log1p(length / finest) * i / elements));
        return ends;
    }

    private static double[] mirrored(double[] ends) {
        double[] mirrored = new double[ends.length];
        Arrays.setAll(mirrored, i -> -ends[ends.length - 1 - i]);
        return mirrored;
    }
}
