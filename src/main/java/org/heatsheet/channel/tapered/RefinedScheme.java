package org.heatsheet.channel.tapered;

import java.util.function.DoubleUnaryOperator;

/** The converged solution: finite elements of high degree, with the wall conditions in weak form. */
final class RefinedScheme extends Scheme {
    private static final double TOLERANCE = 1e-3;
    /** Steps nearer the inlet than this many entry lengths may be coarser, since conduction soon wipes out their errors. */
    private static final double FORGOTTEN_AGE = 1e-5;

    RefinedScheme(Mesh mesh) {
        super(mesh);
    }

    @Override
    DoubleUnaryOperator weight(Station at) {
        return z -> 1;
    }

    @Override
    double crossFlow(Station at, double z) {
        return at.drift == 0 ? 0 : at.drift * at.flow.shift(z);
    }

    @Override
    void addWalls(Station at, double outerWeight, Equations equations) {
        double innerLoss = at.diffusion * at.innerBiot * at.perimeter(0);
        equations.stiffness[mesh.left][mesh.left] += innerLoss;
        equations.stiffness[mesh.right][mesh.left] += innerLoss;
        equations.stiffness[equations.load.length - 1][mesh.right] += at.diffusion * at.outerBiot;
    }

    @Override
    void restrict(Station at, Equations equations) {
        // Every function on the mesh is admitted.
    }

    @Override
    double tolerance(double age) {
        return TOLERANCE * (1 + Math.sqrt(FORGOTTEN_AGE / age));
    }
}
