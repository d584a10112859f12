package org.heatsheet.cone;

import org.heatsheet.NoConvergence;

/**
 * Newton's method for the scaled equations at one station:
 *
 * <pre>
 * u″ + v·u′ + θ − (a + Mσ)·u − γu·((n + b)·u + u_s) = σ·u_t
 * θ″/P + v·θ′ − γu·(nθ + θ_s) = σ·θ_t
 * f′ = u,   v = aζ/2 + γ·((1 + n + 1.5b)·f + f_s)
 * </pre>
 *
 * The corrections obey a block tridiagonal system. The one to f is eliminated by hand, which leaves a 2 × 2 solve at
 * each node. The solver holds work space, so it serves one thread.
 */
final class StationSolver {
    private static final int MOST_ITERATIONS = 40;

    /** g_s, zero until it is set. */
    final BackwardDifference along;
    /** g_t, zero until it is set. */
    final BackwardDifference inTime;

    private final Problem problem;
    private final CrossGrid grid;
    private final double tolerance;
    private final Correction[] velocityCorrections;
    private final Correction[] temperatureCorrections;

    /** It stops at a correction below {@code tolerance}, which for u is relative to the largest u. */
    StationSolver(Problem problem, CrossGrid grid, double tolerance) {
        this.problem = problem;
        this.grid = grid;
        this.tolerance = tolerance;
        along = new BackwardDifference(grid.edge + 1);
        inTime = new BackwardDifference(grid.edge + 1);
        velocityCorrections = new Correction[grid.edge];
        temperatureCorrections = new Correction[grid.edge];
        for (int j = 0; j < grid.edge; j++) {
            velocityCorrections[j] = new Correction();
            temperatureCorrections[j] = new Correction();
        }
    }

    /** The profiles at t = 0, where the equations are linear and the same at every station. */
    Station conduction() {
        Station station = new Station(grid.edge + 1);
        station.temperature[0] = 1;
        return solve(station, new Scales(problem, 1, 0));
    }

    /** Turns {@code guess}, which meets the boundary conditions and f′ = u, into the solution. */
    Station solve(Station guess, Scales scales) {
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            eliminate(guess, scales);
            if (correct(guess)) {
                return guess;
            }
        }
        throw new NoConvergence(NoConvergence.Stage.ITERATION);
    }

    /** Goes out from the wall, writing each node's corrections in terms of those of the next. */
    private void eliminate(Station station, Scales s) {
        double[] u = station.velocity;
        double[] theta = station.temperature;
        double diffusivity = 1 / problem.prandtl;
        double vPerF = s.gamma * (1 + problem.exponent + 1.5 * s.b + along.weight);
        double drag = s.a + s.sigma * (problem.magnetic + inTime.weight);
        double inertia = problem.exponent + s.b + along.weight;
        double warming = problem.exponent + along.weight;
        double storage = s.sigma * inTime.weight;
        // δf = f0 + fU·δu + fT·δθ at the node in hand.
        double f0 = 0;
        double fU = grid.zeta[1] / 2;
        double fT = 0;
        for (int j = 1; j < grid.edge; j++) {
            double v = s.a * grid.zeta[j] / 2 + vPerF * station.crossFlow[j] + s.gamma * along.known.crossFlow[j];
            double carried = v * grid.slope[j];
            double gammaU = s.gamma * u[j];

            double uBelow = grid.below[j] - carried;
            double uAbove = grid.above[j] + carried;
            double uLoss = drag + s.gamma * (inertia * u[j] + along.known.velocity[j]);
            double uResidual = uBelow * (u[j - 1] - u[j])
                    + uAbove * (u[j + 1] - u[j])
                    + theta[j]
                    - uLoss * u[j]
                    - s.sigma * inTime.known.velocity[j];
            double uPerF = vPerF * grid.slope[j] * (u[j + 1] - u[j - 1]);

            double tBelow = diffusivity * grid.below[j] - carried;
            double tAbove = diffusivity * grid.above[j] + carried;
            double tLoss = s.gamma * (warming * theta[j] + along.known.temperature[j]);
            double tResidual = tBelow * (theta[j - 1] - theta[j])
                    + tAbove * (theta[j + 1] - theta[j])
                    - tLoss * u[j]
                    - storage * theta[j]
                    - s.sigma * inTime.known.temperature[j];
            double tPerF = vPerF * grid.slope[j] * (theta[j + 1] - theta[j - 1]);

            // uu·δu + ut·δθ + uRest + uAbove·δu₊ = 0, and tu·δu + tt·δθ + tRest + tAbove·δθ₊ = 0.
            Correction du = velocityCorrections[j - 1];
            Correction dt = temperatureCorrections[j - 1];
            double uu = uBelow * du.perVelocity + uPerF * fU - (uBelow + uAbove + uLoss + gammaU * inertia);
            double ut = uBelow * du.perTemperature + uPerF * fT + 1;
            double uRest = uBelow * du.fixed + uPerF * f0 + uResidual;
            double tu = tBelow * dt.perVelocity + tPerF * fU - tLoss;
            double tt = tBelow * dt.perTemperature + tPerF * fT - (tBelow + tAbove + storage + gammaU * warming);
            double tRest = tBelow * dt.fixed + tPerF * f0 + tResidual;
            double inverse = 1 / (ut * tu - uu * tt);
            du = velocityCorrections[j].set(inverse, tt * uRest - ut * tRest, tt * uAbove, -ut * tAbove);
            dt = temperatureCorrections[j].set(inverse, uu * tRest - tu * uRest, -tu * uAbove, uu * tAbove);

            // The trapezoid rule carries δf on to the next node.
            double halfStep = (grid.zeta[j + 1] - grid.zeta[j]) / 2;
            double share = fU + halfStep;
            f0 += share * du.fixed + fT * dt.fixed;
            fU = share * du.perVelocity + fT * dt.perVelocity + halfStep;
            fT = share * du.perTemperature + fT * dt.perTemperature;
        }
    }

    /** Applies the corrections from the far edge in, and tells whether they were small enough to stop. */
    private boolean correct(Station station) {
        double[] u = station.velocity;
        double du = 0;
        double dTheta = 0;
        double largestDu = 0;
        double largestDTheta = 0;
        double largestU = 0;
        for (int j = grid.edge - 1; j > 0; j--) {
            double nextDu = velocityCorrections[j].given(du, dTheta);
            dTheta = temperatureCorrections[j].given(du, dTheta);
            du = nextDu;
            u[j] += du;
            station.temperature[j] += dTheta;
            largestDu = Math.max(largestDu, Math.abs(du));
            largestDTheta = Math.max(largestDTheta, Math.abs(dTheta));
            largestU = Math.max(largestU, u[j]);
        }
        double f = 0;
        for (int j = 1; j <= grid.edge; j++) {
            f += (grid.zeta[j] - grid.zeta[j - 1]) * (u[j] + u[j - 1]) / 2;
            station.crossFlow[j] = f;
        }
        return largestDu < tolerance * largestU && largestDTheta < tolerance;
    }

    /** A correction at one node, as a linear function of δu and δθ at the next node out. */
    private static final class Correction {
        double fixed;
        double perVelocity;
        double perTemperature;

        Correction set(double factor, double constant, double velocityTerm, double temperatureTerm) {
            fixed = factor * constant;
            perVelocity = factor * velocityTerm;
            perTemperature = factor * temperatureTerm;
            return this;
        }

        double given(double du, double dTheta) {
            return fixed + perVelocity * du + perTemperature * dTheta;
        }
    }
}
