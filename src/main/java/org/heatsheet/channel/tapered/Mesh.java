package org.heatsheet.channel.tapered;

import java.util.Arrays;
import org.heatsheet.math.GaussRule;

/**
 * Continuous piecewise polynomials u(z) on 0 ≤ z ≤ 1, where T = Tf + (Tf1 − Tf)·{@link #lift} + u. At a wall u is the
 * excess over the surroundings, so the flux h·u keeps its digits however large h is.
 *
 * <p>Each element has {@link #size} coefficients: those of the shapes that vanish at both its ends, then the values at
 * its left and right ends.
 */
final class Mesh {
    /** Distances of element edges from a wall. They resolve a boundary layer down to about 1e-4 of the gap. */
    private static final double[] WALL_LAYERS = {0.0003, 0.0018, 0.007, 0.02, 0.045, 0.1, 0.2, 0.34};
    /** An element this wide follows a jump in the inlet temperature from k·x/(ρ·cp·w0·g²) = 1e-4 on. */
    private static final double WIDTH_AT_BEND = 0.03;

    /** Enough for the weight μ and for the logarithm in the widest annulus. */
    private static final int SINGLE_ELEMENT_POINTS = 32;

    final int elements;
    final int size;
    final int left;
    final int right;
    final double[] edges;
    final GaussRule rule;
    /** The shapes at the rule's points. */
    final double[][] shapes;
    /** Their derivatives on an element of unit width. */
    final double[][] slopes;

    private Mesh(double[] edges, int degree, int points) {
        this.edges = edges;
        elements = edges.length - 1;
        size = degree + 1;
        left = degree - 1;
        right = degree;
        rule = GaussRule.of(points);
        shapes = new double[points][];
        slopes = new double[points][];
        for (int q = 0; q < points; q++) {
            shapes[q] = shapesAt((1 + rule.node(q)) / 2);
            slopes[q] = slopesAt((1 + rule.node(q)) / 2);
        }
    }

    static Mesh polynomial(int degree) {
        return new Mesh(new double[] {0, 1}, degree, SINGLE_ELEMENT_POINTS);
    }

    /** Elements that shrink towards each wall, and towards each bend of the inlet temperature. */
    static Mesh graded(Duct duct, Curve inlet, int degree) {
        // By symmetry, an inlet temperature that slopes near the centre bends sharply there.
        boolean bendsAtCentre = inlet.steepest(WALL_LAYERS[WALL_LAYERS.length - 1] * duct.gap(0)) > 0;
        double[] coarse = duct.shape.hasInnerWall() || bendsAtCentre ? twoWalls() : oneWall();
        double[] edges = new double[coarse.length + (int) (2 / WIDTH_AT_BEND)];
        int count = 1;
        for (int e = 1; e < coarse.length; e++) {
            double width = coarse[e] - coarse[e - 1];
            double clearance = clearance(duct, inlet, coarse[e - 1], coarse[e]);
            int parts = (int) Math.ceil(width / Math.max(WIDTH_AT_BEND, clearance));
            for (int part = 1; part <= parts; part++) {
                edges[count++] = Curve.between(coarse[e - 1], coarse[e], part / (double) parts);
            }
        }
        return new Mesh(Arrays.copyOf(edges, count), degree, degree + 2);
    }

    private static double[] oneWall() {
        double[] edges = new double[WALL_LAYERS.length + 3];
        edges[1] = 0.4;
        return withOuterLayers(edges);
    }

    private static double[] twoWalls() {
        double[] edges = new double[2 * WALL_LAYERS.length + 3];
        System.arraycopy(WALL_LAYERS, 0, edges, 1, WALL_LAYERS.length);
        edges[WALL_LAYERS.length + 1] = 0.5;
        return withOuterLayers(edges);
    }

    private static double[] withOuterLayers(double[] edges) {
        edges[edges.length - 1] = 1;
        for (int i = 0; i < WALL_LAYERS.length; i++) {
            edges[edges.length - 2 - i] = 1 - WALL_LAYERS[i];
        }
        return edges;
    }

    /** How far the nearest bend of the inlet temperature stays from the given stretch of z. */
    private static double clearance(Duct duct, Curve inlet, double from, double to) {
        // In a tapered annulus the flow carries a bend across the gap.
        boolean drifts = duct.isTaperedAnnulus();
        double gap = duct.gap(0);
        double clearance = 1;
        for (double y : inlet.positions) {
            double z = (y - duct.inner) / gap;
            if (z > 0 && z < 1) {
                clearance = Math.min(clearance, drifts ? 0 : Math.max(from - z, z - to));
            }
        }
        return clearance;
    }

    /** The share of Tf1 in the paper's u*: it falls from 1 to 0, and is level at both walls. */
    static double lift(double z) {
        return (1 - z) * (1 - z) * (1 + 2 * z);
    }

    static double liftSlope(double z) {
        return -6 * z * (1 - z);
    }

    double width(int element) {
        return edges[element + 1] - edges[element];
    }

    /** The z of the rule's point {@code q}. */
    double point(int element, int q) {
        return edges[element] + width(element) * (1 + rule.node(q)) / 2;
    }

    double weight(int element, int q) {
        return width(element) * rule.weight(q) / 2;
    }

    double innerValue(double[] u) {
        return u[left];
    }

    double outerValue(double[] u) {
        return u[u.length - 1];
    }

    double value(double[] u, double z) {
        int found = Arrays.binarySearch(edges, z);
        int element = Math.max(0, Math.min(elements - 1, found >= 0 ? found : -found - 2));
        return value(u, element, shapesAt((z - edges[element]) / width(element)));
    }

    double value(double[] u, int element, double[] shapesThere) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += u[element * size + j] * shapesThere[j];
        }
        return sum;
    }

    /** P(j+2) − P(j) for the Legendre polynomials P of 2ξ − 1, then 1 − ξ and ξ. */
    double[] shapesAt(double xi) {
        double[] values = legendre(xi);
        for (int j = 0; j < left; j++) {
            values[j] = values[j + 2] - values[j];
        }
        values[left] = 1 - xi;
        values[right] = xi;
        return values;
    }

    double[] slopesAt(double xi) {
        double[] values = legendre(xi);
        for (int j = 0; j < left; j++) {
            values[j] = 2 * (2 * j + 3) * values[j + 1];
        }
        values[left] = -1;
        values[right] = 1;
        return values;
    }

    private double[] legendre(double xi) {
        double[] p = new double[size];
        p[0] = 1;
        p[1] = 2 * xi - 1;
        for (int n = 2; n < size; n++) {
            p[n] = ((2 * n - 1) * p[1] * p[n - 1] - (n - 1) * p[n - 2]) / n;
        }
        return p;
    }
}
