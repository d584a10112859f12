package org.heatsheet.machining;

/**
 * Interrupted cutting by superposition: a cut that ended a time t ago still adds E(t + cut) − E(t). The terms fall only
 * like t^−1.5, so the recent cuts are added one by one and the rest by the Euler–Maclaurin formula.
 */
final class SummedPulses implements EdgeHistory {
    private static final int RECENT = 20;
    /** Of the first, third, fifth and seventh central differences: a sum less the integral that it samples midway. */
    private static final double[] END_WEIGHTS = {1.0 / 24, -17.0 / 5760, 367.0 / 967_680, -27_859.0 / 464_486_400};

    private final EdgeCurve curve;
    private final double cut;
    private final double idle;
    private final double period;

    SummedPulses(EdgeCurve curve, double cut, double idle) {
        this.curve = curve;
        this.cut = cut;
        this.idle = idle;
        period = cut + idle;
    }

    @Override
    public double cutting(double cycle, double elapsed) {
        return curve.at(elapsed) + pastCuts(cycle - 1, elapsed + idle);
    }

    @Override
    public double idling(double cycle, double elapsed) {
        return pastCuts(cycle, elapsed);
    }

    /** What is left of {@code count} cuts, the last of which ended {@code age} ago. */
    private double pastCuts(double count, double age) {
        int added = count <= 2 * RECENT ? (int) count : RECENT;
        double sum = 0;
        for (int i = 0; i < added; i++) {
            sum += curve.gain(age + i * period, cut);
        }
        if (added == count) {
            return sum;
        }
        double from = age + (RECENT - 0.5) * period;
        double span = (count - RECENT) * period;
        sum += cut / period * curve.gain(from + cut, span) + endCorrection(from);
        return count == InterruptedCut.SETTLED ? sum : sum - endCorrection(from + span);
    }

    /** All the cuts older than {@code age}, which lies midway between two, less a steady source of their mean power. */
    private double endCorrection(double age) {
        double[] differences = new double[2 * END_WEIGHTS.length];
        for (int i = 0; i < differences.length; i++) {
            differences[i] = curve.gain(age + (i + 0.5 - END_WEIGHTS.length) * period, cut);
        }
        double correction = cut / period * curve.meanGainToEnd(age, cut);
        for (int order = 1; order < differences.length; order++) {
            int length = differences.length - order;
            for (int i = 0; i < length; i++) {
                differences[i] = differences[i + 1] - differences[i];
            }
            if (order % 2 == 1) {
                correction += END_WEIGHTS[order / 2] * differences[length / 2];
            }
        }
        return correction;
    }
}
