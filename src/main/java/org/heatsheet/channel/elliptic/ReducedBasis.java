package org.heatsheet.channel.elliptic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The converged method. Near the inlet the true series needs millions of modes, so a rational Krylov process gathers a
 * few dozen fields Z that span the inlet's response at every scale, and the eigenproblem is solved within them.
 *
 * <p>The process is Ruhe's, "Rational Krylov sequence methods for eigenvalue computation", Linear Algebra and its
 * Applications 58 (1984).
 */
final class ReducedBasis {
    private static final int SWEEPS = 7;
    /** A rough inlet makes the wall flux change sign, and near its zeros the usual sweeps leave too large an error. */
    private static final int SWEEPS_FOR_TABLE = 9;
    /** A field that orthogonalising shrinks by this much holds nothing new. */
    private static final double SPENT = 1e-12;
    /** Eigenvalues this far below the largest are rounding. */
    private static final double NOISE = 1e-15;

    private static final int CUTOFF_POWER = 8;

    private final SectionMatrices matrices;
    /** Orthonormal in the K product. */
    private final List<double[][]> fields = new ArrayList<>();
    /** The lower triangle of Z·M Z. */
    private final List<double[]> reducedMass = new ArrayList<>();

    private ReducedBasis(ScaledAnnulus section, Tier tier) {
        matrices = new SectionMatrices(section, tier);
    }

    static Modes solve(ScaledAnnulus section, Inlet inlet, Tier tier) {
        ReducedBasis reduced = new ReducedBasis(section, tier);
        double[][] load = reduced.matrices.load(inlet);
        reduced.gather(load, reduced.shifts(tier), sweeps(inlet));
        return reduced.modes(load, inlet.mean(section));
    }

    /** Roughly the multiplications in a solve: for the fields, and for the eigenproblem of each shift. */
    static double operations(ScaledAnnulus section, Inlet inlet, Tier tier) {
        double across = tier.functionsAcross(section);
        double around = AroundBasis.size(tier.harmonics(section));
        double fields = sweeps(inlet) * tier.shifts;
        return fields * tier.unknowns(section) * 3 * (across + fields + around)
                + 17 * tier.shifts * Math.pow(across, 3);
    }

    private static int sweeps(Inlet inlet) {
        return inlet.isUniform() ? SWEEPS : SWEEPS_FOR_TABLE;
    }

    /** Spread geometrically from below the slowest mode to well past the thinnest layer. */
    private List<SectionMatrices.Shifted> shifts(Tier tier) {
        ScaledAnnulus section = matrices.section;
        double least = Math.pow(Math.PI / (2 * section.gap * section.major(section.gap)), 2);
        double greatest = Math.pow(10 / tier.depth(section), 2);
        List<SectionMatrices.Shifted> shifts = new ArrayList<>();
        for (int i = 0; i < tier.shifts; i++) {
            shifts.add(matrices.new Shifted(least * Math.pow(greatest / least, i / (tier.shifts - 1.0))));
        }
        return shifts;
    }

    /** Meanwhile the fields are held times √K, so that their K product, the bulk of the work, is a plain one. */
    private void gather(double[][] inletLoad, List<SectionMatrices.Shifted> shifts, int sweeps) {
        double[][] root = matrices.stiffness(0.5);
        double[][] inverseRoot = matrices.stiffness(-0.5);
        double[][] load = inletLoad;
        for (int step = 0; step < sweeps * shifts.size(); step++) {
            double[][] field =
                    Dense.entrywise(root, shifts.get(step % shifts.size()).solve(load));
            double before = Math.sqrt(Dense.dot(field, field));
            // One pass leaves too much of the earlier fields behind when little is new.
            orthogonalise(field);
            orthogonalise(field);
            double after = Math.sqrt(Dense.dot(field, field));
            if (after > SPENT * before) {
                Arrays.setAll(field, i -> Dense.scaled(1 / after, field[i]));
                fields.add(field);
                load = matrices.mass(Dense.entrywise(inverseRoot, field));
                reducedMass.add(projections(Dense.entrywise(inverseRoot, load)));
            }
        }
        fields.replaceAll(field -> Dense.entrywise(inverseRoot, field));
    }

    private void orthogonalise(double[][] field) {
        for (double[][] earlier : fields) {
            Dense.add(-Dense.dot(field, earlier), earlier, field);
        }
    }

    private double[] projections(double[][] load) {
        double[] projections = new double[fields.size()];
        for (int j = 0; j < projections.length; j++) {
            projections[j] = Dense.dot(fields.get(j), load);
        }
        return projections;
    }

    private Modes modes(double[][] load, double inletMean) {
        Eigenbasis eigen = Eigenbasis.of(reducedMass.toArray(new double[0][]));
        int count = 0;
        while (count < eigen.values.length && eigen.values[count] > NOISE * eigen.values[0]) {
            count++;
        }
        double[] loads = projections(load);
        double[] integrals = projections(matrices.load(Inlet.UNIFORM));
        double[] eigenvalues = new double[count];
        double[] means = new double[count];
        double[][] combinations = new double[count][];
        for (int j = 0; j < count; j++) {
            eigenvalues[j] = 1 / eigen.values[j];
            combinations[j] = Dense.scaled(eigenvalues[j] * Dense.dot(eigen.vectors[j], loads), eigen.vectors[j]);
            means[j] = 2 * Math.PI * Dense.dot(combinations[j], integrals) / matrices.section.area();
        }
        ReducedField field = new ReducedField(matrices.basis.functions, matrices.around, fields, combinations);
        return new Modes(eigenvalues, inletMean, means, wallSlopes(eigenvalues, combinations), field);
    }

    /**
     * Differentiating a mode at the wall is too inexact. Its equation, tested with a cutoff χ that falls from 1 there to
     * 0 at the outer wall, gives the slope as ∫[χ (ν²B² + ν²c²E − D) X − χ′X′] du instead.
     */
    private double[][] wallSlopes(double[] eigenvalues, double[][] combinations) {
        GapBasis basis = matrices.basis;
        double[] plain = basis.moments(g -> cutoff(basis.t[g]));
        double[] weighted = basis.moments(g -> cutoff(basis.t[g]) * matrices.minorSquared[g]);
        double[] sloped =
                basis.slopeMoments(g -> -CUTOFF_POWER * cutoff(basis.t[g]) / (1 - basis.t[g]) / basis.stretch[g]);
        double[][] stored = new double[fields.size()][];
        double[][] conducted = new double[fields.size()][];
        for (int j = 0; j < stored.length; j++) {
            double[] tested = matrices.around.harmonics(Dense.times(plain, fields.get(j)));
            stored[j] = matrices.around.harmonics(Dense.times(weighted, fields.get(j)));
            Harmonics.addTimesSinSquared(matrices.section.focalSquared, tested, stored[j]);
            conducted[j] = matrices.around.harmonics(Dense.times(sloped, fields.get(j)));
            for (int n = 0; n < tested.length; n++) {
                conducted[j][n] += Harmonics.stiffness(n) * tested[n];
            }
        }
        double[][] slopes = new double[eigenvalues.length][];
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = Dense.scaled(eigenvalues[j], Dense.times(combinations[j], stored));
            Dense.add(-1, Dense.times(combinations[j], conducted), slopes[j]);
        }
        return slopes;
    }

    private static double cutoff(double t) {
        return Math.pow((1 - t) / 2, CUTOFF_POWER);
    }
}
