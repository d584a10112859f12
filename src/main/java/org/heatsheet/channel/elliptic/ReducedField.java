package org.heatsheet.channel.elliptic;

import java.util.Arrays;
import java.util.List;

/** Modes kept as combinations of the fields of a {@link ReducedBasis}: multiplying them out would cost a second solve. */
final class ReducedField implements Modes.Field {
    private final GapFunctions functions;
    private final AroundBasis around;
    private final List<double[][]> fields;
    private final double[][] combinations;
    /** A map asks for many points of one slice. Forming it again gives the same bits, so keeping it changes nothing. */
    private volatile Slice latest;

    ReducedField(GapFunctions functions, AroundBasis around, List<double[][]> fields, double[][] combinations) {
        this.functions = functions;
        this.around = around;
        this.fields = fields;
        this.combinations = combinations;
    }

    @Override
    public double at(double[] weights, double s, double eta) {
        Slice slice = latest;
        if (slice == null || !Arrays.equals(slice.weights, weights)) {
            slice = new Slice(weights, sum(weights));
            latest = slice;
        }
        double[] harmonics = around.harmonics(Dense.times(functions.at(s), slice.field));
        return Dense.dot(harmonics, Harmonics.at(eta, harmonics.length));
    }

    private double[][] sum(double[] weights) {
        double[] shares = Dense.times(weights, combinations);
        double[][] sum = new double[fields.get(0).length][fields.get(0)[0].length];
        for (int j = 0; j < shares.length; j++) {
            Dense.add(shares[j], fields.get(j), sum);
        }
        return sum;
    }

    @Override
    public long bytes() {
        return (fields.size() + 1) * Modes.bytes(fields.get(0))
                + Modes.bytes(combinations)
                + functions.bytes()
                + around.bytes();
    }

    /** The whole section at one distance from the inlet. */
    private static final class Slice {
        final double[] weights;
        final double[][] field;

        Slice(double[] weights, double[][] field) {
            this.weights = weights;
            this.field = field;
        }
    }
}
