package org.heatsheet.channel.elliptic;

/**
 * The Galerkin form K U = ν² M U of the eigenproblem. A field U has a row for each function across the gap and a
 * column for each one round the wall; K U = U + N U D and M U = W U + c² N U E, with W = ∫B²φφ du.
 */
final class SectionMatrices {
    final ScaledAnnulus section;
    final GapBasis basis;
    final AroundBasis around;
    final int harmonics;
    /** B² at the quadrature points. */
    final double[] minorSquared;

    private final double[][] minorProducts;

    SectionMatrices(ScaledAnnulus section, Tier tier) {
        this.section = section;
        basis = new GapBasis(section, tier);
        harmonics = tier.harmonics(section);
        around = new AroundBasis(harmonics);
        minorSquared = new double[basis.u.length];
        for (int g = 0; g < minorSquared.length; g++) {
            double minor = section.minor(basis.u[g]);
            minorSquared[g] = minor * minor;
        }
        minorProducts = basis.products(g -> minorSquared[g]);
    }

    /** The projection of h² times the inlet shape. */
    double[][] load(Inlet inlet) {
        double[][] rows = inlet.rowHarmonics();
        double[][] sampled = new double[basis.u.length][];
        for (int g = 0; g < sampled.length; g++) {
            double[] shape = Dense.times(inlet.rowWeights(basis.u[g] / section.gap), rows);
            sampled[g] = section.weighted(basis.u[g], shape, harmonics);
        }
        return basis.moments(around.project(sampled));
    }

    /** The entries of K, which is diagonal, raised to a power. */
    double[][] stiffness(double power) {
        double[][] stiffness = new double[basis.norms.length][around.stiffness.length];
        for (int i = 0; i < stiffness.length; i++) {
            for (int n = 0; n < around.stiffness.length; n++) {
                stiffness[i][n] = Math.pow(1 + basis.norms[i] * around.stiffness[n], power);
            }
        }
        return stiffness;
    }

    /** M U. */
    double[][] mass(double[][] field) {
        double[][] product = Dense.times(minorProducts, field);
        for (int i = 0; i < product.length; i++) {
            Dense.add(section.focalSquared * basis.norms[i], Dense.times(field[i], around.sinSquared), product[i]);
        }
        return product;
    }

    /** Solves (K + σM) U = G, in bases that make N and I + σW diagonal across, and D + σc²E around. */
    final class Shifted {
        private final Eigenbasis across;
        private final Eigenbasis round;
        private final double[][] acrossBack;
        private final double[][] intoRound;

        Shifted(double shift) {
            int size = basis.norms.length;
            double[][] norms = new double[size][size];
            double[][] metric = new double[size][];
            for (int i = 0; i < size; i++) {
                norms[i][i] = basis.norms[i];
                metric[i] = Dense.scaled(shift, minorProducts[i]);
                metric[i][i] += 1;
            }
            across = Eigenbasis.of(norms, metric);
            acrossBack = Dense.transposed(across.vectors);
            double[][] turning = new double[around.stiffness.length][];
            for (int n = 0; n < turning.length; n++) {
                turning[n] = Dense.scaled(shift * section.focalSquared, around.sinSquared[n]);
                turning[n][n] += around.stiffness[n];
            }
            round = Eigenbasis.of(turning);
            intoRound = Dense.transposed(round.vectors);
        }

        double[][] solve(double[][] load) {
            double[][] rows = Dense.times(Dense.times(across.vectors, load), intoRound);
            for (int i = 0; i < rows.length; i++) {
                for (int n = 0; n < round.values.length; n++) {
                    rows[i][n] /= 1 + across.values[i] * round.values[n];
                }
            }
            return Dense.times(acrossBack, Dense.times(rows, round.vectors));
        }
    }
}
