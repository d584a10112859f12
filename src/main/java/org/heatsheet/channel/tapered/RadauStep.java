package org.heatsheet.channel.tapered;

import java.util.function.IntToDoubleFunction;

/**
 * One step along x by the three-stage Radau IIA method. It has order 5, does not ring at a wall with a large h, and
 * meets the wall conditions at every stage. With two stages it has order 3, for under half the work. An instance is reused, and holds the step last taken.
 *
 * <p>The method is described by Hairer and Wanner, "Solving Ordinary Differential Equations II", §IV.8.
 */
final class RadauStep {
    static final int STAGES = 3;
    private static final double ROOT_6 = Math.sqrt(6);
    /** Where the stages lie in a step. */
    static final double[] NODES = {(4 - ROOT_6) / 10, (4 + ROOT_6) / 10, 1};

    private static final double[] WEIGHTS = {(16 - ROOT_6) / 36, (16 + ROOT_6) / 36, 1 / 9.0};
    /** The inverse of the Butcher matrix: it turns the changes at the stages into slopes there. */
    private static final double[][] DERIVATIVE = {
        {2 + ROOT_6 / 2, (29 * ROOT_6 - 36) / 30, (6 - 4 * ROOT_6) / 15},
        {-(36 + 29 * ROOT_6) / 30, 2 - ROOT_6 / 2, (6 + 4 * ROOT_6) / 15},
        {8 * ROOT_6 / 3 - 1, -8 * ROOT_6 / 3 - 1, 5}
    };

    private static final double[] NODES_OF_TWO = {1 / 3.0, 1};
    private static final double[] WEIGHTS_OF_TWO = {0.75, 0.25};
    private static final double[][] DERIVATIVE_OF_TWO = {{1.5, 0.5}, {-4.5, 2.5}};

    final int stages;

    /** At the start, then at each stage. */
    final EnergyCoefficients[] stations = new EnergyCoefficients[STAGES + 1];
    /** u at the same places. */
    final double[][] states = new double[STAGES + 1][];

    private final GalerkinScheme scheme;
    private final Mesh mesh;
    private final Equations equations;
    private final ElementChain chain;
    private double length;

    RadauStep(GalerkinScheme scheme, int stages) {
        this.stages = stages;
        this.scheme = scheme;
        mesh = scheme.mesh;
        equations = new Equations(mesh);
        chain = new ElementChain(mesh, stages);
    }

    void take(Piece piece, double from, double to, double[] u) {
        length = to - from;
        stations[0] = piece.at(from);
        states[0] = u;
        for (int stage = 0; stage < stages; stage++) {
            stations[stage + 1] = piece.at(Curve.between(from, to, (stages == STAGES ? NODES : NODES_OF_TWO)[stage]));
            scheme.assemble(stations[stage + 1], equations);
            addStage(stage, u);
        }
        System.arraycopy(chain.solve(), 0, states, 1, stages);
    }

    /** The rows are multiplied by the step's length, which may be too small to divide by. */
    private void addStage(int stage, double[] u) {
        double[] slopes = (stages == STAGES ? DERIVATIVE : DERIVATIVE_OF_TWO)[stage];
        double allSlopes = 0;
        for (double slope : slopes) {
            allSlopes += slope;
        }
        int size = mesh.size;
        for (int e = 0; e < mesh.elements; e++) {
            for (int i = 0; i < size; i++) {
                double[] mass = equations.mass[e * size + i];
                double[] stiffness = equations.stiffness[e * size + i];
                double[] row = chain.row(e, i * stages + stage);
                double stored = 0;
                for (int j = 0; j < size; j++) {
                    for (int other = 0; other < slopes.length; other++) {
                        row[j * stages + other] = slopes[other] * mass[j];
                    }
                    row[j * stages + stage] += length * stiffness[j];
                    stored += mass[j] * u[e * size + j];
                }
                row[size * stages] = length * equations.load[e * size + i] + allSlopes * stored;
            }
        }
    }

    /** q·b^(m−1)/G at the outer wall, at one of {@link #stations}. */
    double outerLoss(int place) {
        EnergyCoefficients at = stations[place];
        return at.diffusion * at.outerBiot * mesh.outerValue(states[place]);
    }

    double innerLoss(int place) {
        EnergyCoefficients at = stations[place];
        return at.diffusion * at.innerBiot * at.perimeter(0) * mesh.innerValue(states[place]);
    }

    /** The heat that left by the outer wall in this step, divided by c·G. */
    double outerHeat() {
        return integral(this::outerLoss);
    }

    double innerHeat() {
        return integral(this::innerLoss);
    }

    private double integral(IntToDoubleFunction atStation) {
        double sum = 0;
        for (int stage = 0; stage < stages; stage++) {
            sum += (stages == STAGES ? WEIGHTS : WEIGHTS_OF_TWO)[stage] * atStation.applyAsDouble(stage + 1);
        }
        return length * sum;
    }
}
