package org.heatsheet.channel.tapered;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.heatsheet.math.GaussRule;

/**
 * A Galerkin method across the channel. For each test function χ and a weight μ it states
 *
 * <pre>
 * ∫ μ·χ·φ_z·T_x + κ·∫ μ·(χ_z·Y − χ·crossFlow)·T_z + wall terms = σ·∫ μ·χ·Y.
 * </pre>
 */
abstract class Scheme {
    private static final GaussRule INLET_RULE = GaussRule.of(8);
    private static final double WIDEST_INLET_PANEL = 1 / 16.0;

    final Mesh mesh;
    // The integrals, by rows as in Equations, with a last column for the lift.
    private final double[][] capacity;
    private final double[][] transport;
    private final double[] volume;
    // They depend on x through these two alone, and so only in a tapered annulus.
    private double width = Double.NaN;
    private double drift = Double.NaN;
    private double outerWeight;

    Scheme(Mesh mesh) {
        this.mesh = mesh;
        int rows = mesh.elements * mesh.size;
        capacity = new double[rows][mesh.size + 1];
        transport = new double[rows][mesh.size + 1];
        volume = new double[rows];
    }

    /** μ(z), to be called with rising z. */
    abstract DoubleUnaryOperator weight(Station at);

    /** The part of φ_x/κ that the weight does not absorb. */
    abstract double crossFlow(Station at, double z);

    /** Adds the wall terms; {@code outerWeight} is μ(1). */
    abstract void addWalls(Station at, double outerWeight, Equations equations);

    /** Narrows the equations to the functions that the method admits. */
    abstract void restrict(Station at, Equations equations);

    /** The largest cubic term that a step may have, {@code age} entry lengths from the inlet. See {@link StepError}. */
    abstract double tolerance(double age);

    final void assemble(Station at, Equations equations) {
        integrate(at);
        int size = mesh.size;
        for (int row = 0; row < volume.length; row++) {
            double[] stored = capacity[row];
            double[] carried = transport[row];
            double[] mass = equations.mass[row];
            double[] stiffness = equations.stiffness[row];
            for (int j = 0; j < size; j++) {
                mass[j] = stored[j];
                stiffness[j] = at.diffusion * carried[j];
            }
            equations.load[row] = at.heating * volume[row]
                    - (stored[mesh.left] + stored[mesh.right]) * at.outerAmbientSlope
                    - stored[size] * at.contrastSlope
                    - at.diffusion * carried[size] * at.contrast;
        }
        addWalls(at, outerWeight, equations);
        restrict(at, equations);
    }

    /** u at the inlet, from ∫ μ·φ_z·χ·(T − Tin) = 0. */
    final double[] project(Station at, Duct duct, Curve inlet) {
        integrate(at);
        Equations equations = new Equations(mesh);
        for (int row = 0; row < volume.length; row++) {
            System.arraycopy(capacity[row], 0, equations.stiffness[row], 0, mesh.size);
        }
        addInlet(at, duct, inlet, equations.load);
        restrict(at, equations);
        ElementChain chain = new ElementChain(mesh, 1);
        for (int row = 0; row < volume.length; row++) {
            double[] target = chain.row(row / mesh.size, row % mesh.size);
            System.arraycopy(equations.stiffness[row], 0, target, 0, mesh.size);
            target[mesh.size] = equations.load[row];
        }
        return chain.solve()[0];
    }

    private void addInlet(Station at, Duct duct, Curve inlet, double[] load) {
        DoubleUnaryOperator weight = weight(at);
        double gap = duct.gap(0);
        Panels panels = new Panels(duct, inlet, WIDEST_INLET_PANEL);
        for (int e = 0; e < mesh.elements; e++) {
            double from = mesh.edges[e];
            while (from < mesh.edges[e + 1]) {
                double to = Math.min(mesh.edges[e + 1], panels.endAfter(from));
                double half = (to - from) / 2;
                for (int q = 0; q < INLET_RULE.size(); q++) {
                    double z = from + half * (1 + INLET_RULE.node(q));
                    double u = inlet.at(duct.inner + z * gap) - at.outerAmbient - at.contrast * Mesh.lift(z);
                    double part = half * INLET_RULE.weight(q) * weight.applyAsDouble(z) * at.flow.density(z) * u;
                    double[] tests = mesh.shapesAt((z - mesh.edges[e]) / mesh.width(e));
                    tests[mesh.right] = 1;
                    for (int i = 0; i < mesh.size; i++) {
                        load[e * mesh.size + i] += part * tests[i];
                    }
                }
                from = to;
            }
        }
    }

    private void integrate(Station at) {
        if (at.width == width && at.drift == drift) {
            return;
        }
        for (int row = 0; row < volume.length; row++) {
            Arrays.fill(capacity[row], 0);
            Arrays.fill(transport[row], 0);
        }
        Arrays.fill(volume, 0);
        DoubleUnaryOperator weight = weight(at);
        for (int e = 0; e < mesh.elements; e++) {
            for (int q = 0; q < mesh.rule.size(); q++) {
                addPoint(at, e, q, mesh.weight(e, q) * weight.applyAsDouble(mesh.point(e, q)));
            }
        }
        outerWeight = weight.applyAsDouble(1);
        width = at.width;
        drift = at.drift;
    }

    private void addPoint(Station at, int element, int q, double weight) {
        int size = mesh.size;
        double z = mesh.point(element, q);
        double[] shapes = mesh.shapes[q];
        double[] slopes = mesh.slopes[q];
        double perWidth = 1 / mesh.width(element);
        double density = weight * at.flow.density(z);
        double perimeter = weight * at.perimeter(z);
        double crossFlow = weight * crossFlow(at, z);
        double lift = Mesh.lift(z);
        double liftSlope = Mesh.liftSlope(z);
        for (int i = 0; i < size; i++) {
            double test = i == mesh.right ? 1 : shapes[i];
            double testSlope = i == mesh.right ? 0 : slopes[i] * perWidth;
            double stored = test * density;
            double carried = testSlope * perimeter - test * crossFlow;
            double carriedPerWidth = carried * perWidth;
            double[] capacityRow = capacity[element * size + i];
            double[] transportRow = transport[element * size + i];
            for (int j = 0; j < size; j++) {
                capacityRow[j] += stored * shapes[j];
                transportRow[j] += carriedPerWidth * slopes[j];
            }
            capacityRow[size] += stored * lift;
            transportRow[size] += carried * liftSlope;
            volume[element * size + i] += test * perimeter;
        }
    }
}
