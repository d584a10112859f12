package org.heatsheet.channel.tapered;

import java.util.function.DoubleUnaryOperator;

/**
 * The integrals across one section that the equations are made of. They lie row after row as in {@link Equations}; a
 * row has a column for each shape N, and a last one for the lift.
 */
final class Integrals {
    final int columns;
    /** ∫ μ·χ·φ_z·N. */
    final double[] capacity;
    /** ∫ μ·χ_z·Y·N_z. */
    final double[] conduction;
    /** ∫ μ·χ·shift·N_z, for {@link Flow#shift}. */
    final double[] crossFlow;
    /** ∫ μ·χ·Y, one for each row. */
    final double[] volume;

    private final Mesh mesh;

    Integrals(Mesh mesh) {
        this.mesh = mesh;
        columns = mesh.size + 1;
        volume = new double[mesh.elements * mesh.size];
        capacity = new double[volume.length * columns];
        conduction = new double[capacity.length];
        crossFlow = new double[capacity.length];
    }

    /** {@code innerPerimeter} is Y(0); {@code weight} and {@code shift} are called with rising z. */
    static Integrals of(
            Mesh mesh, Flow flow, double innerPerimeter, DoubleUnaryOperator weight, DoubleUnaryOperator shift) {
        Integrals sums = new Integrals(mesh);
        for (int e = 0; e < mesh.elements; e++) {
            for (int q = 0; q < mesh.rule.size(); q++) {
                double z = mesh.point(e, q);
                double part = mesh.weight(e, q) * weight.applyAsDouble(z);
                double perimeter = Curve.between(innerPerimeter, 1, z);
                sums.addPoint(e, q, part * flow.density(z), part * perimeter, part * shift.applyAsDouble(z));
            }
        }
        return sums;
    }

    private void addPoint(int element, int q, double density, double perimeter, double shift) {
        int size = mesh.size;
        double z = mesh.point(element, q);
        double[] shapes = mesh.shapes[q];
        double[] slopes = mesh.slopes[q];
        double perWidth = 1 / mesh.width(element);
        for (int i = 0; i < size; i++) {
            double test = i == mesh.right ? 1 : shapes[i];
            double stored = test * density;
            double conducted = i == mesh.right ? 0 : slopes[i] * perWidth * perimeter;
            double carried = test * shift;
            int row = (element * size + i) * columns;
            for (int j = 0; j < size; j++) {
                double slope = slopes[j] * perWidth;
                capacity[row + j] += stored * shapes[j];
                conduction[row + j] += conducted * slope;
                crossFlow[row + j] += carried * slope;
            }
            capacity[row + size] += stored * Mesh.lift(z);
            conduction[row + size] += conducted * Mesh.liftSlope(z);
            crossFlow[row + size] += carried * Mesh.liftSlope(z);
            volume[element * size + i] += test * perimeter;
        }
    }

    /** Becomes the cubic through a, b, c and d, which lie at t = −1, 0, 1 and 2. */
    void interpolate(double t, Integrals a, Integrals b, Integrals c, Integrals d) {
        interpolate(capacity, t, a.capacity, b.capacity, c.capacity, d.capacity);
        interpolate(conduction, t, a.conduction, b.conduction, c.conduction, d.conduction);
        interpolate(crossFlow, t, a.crossFlow, b.crossFlow, c.crossFlow, d.crossFlow);
        interpolate(volume, t, a.volume, b.volume, c.volume, d.volume);
    }

    private static void interpolate(double[] into, double t, double[] a, double[] b, double[] c, double[] d) {
        double ofA = -t * (t - 1) * (t - 2) / 6;
        double ofB = (t + 1) * (t - 1) * (t - 2) / 2;
        double ofC = -(t + 1) * t * (t - 2) / 2;
        double ofD = (t + 1) * t * (t - 1) / 6;
        for (int i = 0; i < into.length; i++) {
            into[i] = ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
        }
    }
}
