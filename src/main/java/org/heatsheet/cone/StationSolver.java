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
    private static final int TERMS = 6;

    /** g_s, zero until it is set. */
    final BackwardDifference along;
    /** g_t, zero until it is set. */
    final BackwardDifference inTime;

    private final Problem problem;
    private final CrossGrid grid;
    private final double tolerance;
    /** For each node, δu and then δθ as a constant, a term in δu and a term in δθ of the next node out. */
    private final double[] corrections;

    /** It stops when the corrections are below the share {@code tolerance} of u and of θ, in root mean square. */
    StationSolver(Problem problem, CrossGrid grid, double tolerance) {
        this.problem = problem;
        this.grid = grid;
        this.tolerance = tolerance;
        along = new BackwardDifference(grid.edge + 1);
        inTime = new BackwardDifference(grid.edge + 1);
        corrections = new double[TERMS * grid.edge];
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

    /**
     * Goes out from the wall, writing each node's corrections in terms of those of the next. Here and in {@link #correct}
     * the loop calls nothing: a workbook is opened before Java has optimised it, and until then every call is dear.
     */
    private void eliminate(Station station, Scales s) {
        double[] u = station.velocity;
        double[] theta = station.temperature;
        double diffusivity = 1 / problem.prandtl;
        double vPerF = s.gamma * (1 + problem.exponent + 1.5 * s.b + along.weight);
        double drag = s.a + s.sigma * (problem.magnetic + inTime.weight);
        double inertia = s.gamma * (problem.exponent + s.b + along.weight);
        double warming = s.gamma * (problem.exponent + along.weight);
        double storage = s.sigma * inTime.weight;
        // δf = f0 + fU·δu + fT·δθ at the node in hand, and δu and δθ at the one before likewise.
        double f0 = 0;
        double fU = grid.zeta[1] / 2;
        double fT = 0;
        double u0 = 0;
        double uU = 0;
        double uT = 0;
        double t0 = 0;
        double tU = 0;
        double tT = 0;
        for (int j = 1; j < grid.edge; j++) {
            double v = s.a / 2 * grid.zeta[j] + vPerF * station.crossFlow[j] + s.gamma * along.known.crossFlow[j];
            double carried = v * grid.slope[j];
            double perF = vPerF * grid.slope[j];

            double uBelow = grid.below[j] - carried;
            double uAbove = grid.above[j] + carried;
            double uLoss = drag + inertia * u[j] + s.gamma * along.known.velocity[j];
            double uResidual = uBelow * (u[j - 1] - u[j]) + uAbove * (u[j + 1] - u[j]) - uLoss * u[j];
            uResidual += theta[j] - s.sigma * inTime.known.velocity[j];
            double uPerF = perF * (u[j + 1] - u[j - 1]);

            double tBelow = diffusivity * grid.below[j] - carried;
            double tAbove = diffusivity * grid.above[j] + carried;
            double tLoss = warming * theta[j] + s.gamma * along.known.temperature[j];
            double tResidual = tBelow * (theta[j - 1] - theta[j]) + tAbove * (theta[j + 1] - theta[j]) - tLoss * u[j];
            tResidual -= storage * theta[j] + s.sigma * inTime.known.temperature[j];
            double tPerF = perF * (theta[j + 1] - theta[j - 1]);

            // uu·δu + ut·δθ + uRest + uAbove·δu₊ = 0, and tu·δu + tt·δθ + tRest + tAbove·δθ₊ = 0.
            double uu = uBelow * uU - (uBelow + uAbove + uLoss + inertia * u[j]) + uPerF * fU;
            double ut = uBelow * uT + 1 + uPerF * fT;
            double uRest = uBelow * u0 + uResidual + uPerF * f0;
            double tu = tBelow * tU - tLoss + tPerF * fU;
            double tt = tBelow * tT - (tBelow + tAbove + storage + warming * u[j]) + tPerF * fT;
            double tRest = tBelow * t0 + tResidual + tPerF * f0;
            double inverse = 1 / (ut * tu - uu * tt);
            u0 = inverse * (tt * uRest - ut * tRest);
            uU = inverse * (tt * uAbove);
            uT = inverse * (-ut * tAbove);
            t0 = inverse * (uu * tRest - tu * uRest);
            tU = inverse * (-tu * uAbove);
            tT = inverse * (uu * tAbove);
            corrections[TERMS * j] = u0;
            corrections[TERMS * j + 1] = uU;
            corrections[TERMS * j + 2] = uT;
            corrections[TERMS * j + 3] = t0;
            corrections[TERMS * j + 4] = tU;
            corrections[TERMS * j + 5] = tT;

            // The trapezoid rule carries δf on to the next node.
            double halfStep = (grid.zeta[j + 1] - grid.zeta[j]) / 2;
            double share = fU + halfStep;
            f0 += share * u0 + fT * t0;
            fU = share * uU + fT * tU + halfStep;
            fT = share * uT + fT * tT;
        }
    }

    /** Applies the corrections from the far edge in, and tells whether they were small enough to stop. */
    private boolean correct(Station station) {
        double[] u = station.velocity;
        double[] theta = station.temperature;
        double[] c = corrections;
        double du = 0;
        double dTheta = 0;
        double duSquares = 0;
        double dThetaSquares = 0;
        double uSquares = 0;
        double thetaSquares = 0;
        for (int j = grid.edge - 1; j > 0; j--) {
            int at = TERMS * j;
            double nextDu = c[at] + c[at + 1] * du + c[at + 2] * dTheta;
            dTheta = c[at + 3] + c[at + 4] * du + c[at + 5] * dTheta;
            du = nextDu;
            u[j] += du;
            theta[j] += dTheta;
            duSquares += du * du;
            dThetaSquares += dTheta * dTheta;
            uSquares += u[j] * u[j];
            thetaSquares += theta[j] * theta[j];
        }
        double f = 0;
        for (int j = 1; j <= grid.edge; j++) {
            f += (grid.zeta[j] - grid.zeta[j - 1]) * (u[j] + u[j - 1]) / 2;
            station.crossFlow[j] = f;
        }
        return duSquares < tolerance * tolerance * uSquares && dThetaSquares < tolerance * tolerance * thetaSquares;
    }
}
