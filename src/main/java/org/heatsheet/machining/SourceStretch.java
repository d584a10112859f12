package org.heatsheet.machining;

import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.function.DoubleBinaryOperator;
import org.heatsheet.math.KronrodIntegral;

/**
 * The part of a moving source on one side of a point, and integrals over it of kernels that are singular or peaked at
 * that point. A kernel takes s, the distance from the point along the surface, and ln f there. Places are counted from
 * the near end of the stretch, so a point far from the source loses no digits.
 */
final class SourceStretch {
    /** In e-folds of distance. Each panel nearer the point is twice as wide, as it holds less of the integral. */
    private static final double FARTHEST_PANEL = 1.5;

    private final FluxLaw law;
    private final double nearEnd;
    private final double direction;
    private final double gap;
    private final double length;

    private SourceStretch(FluxLaw law, double psi, double nearEnd, double direction, double length) {
        this.law = law;
        this.nearEnd = nearEnd;
        this.direction = direction;
        this.gap = Math.abs(psi - nearEnd);
        this.length = length;
    }

    /** The part that has already passed over the point: u below ψ. */
    static SourceStretch passed(FluxLaw law, double psi) {
        double nearEnd = min(psi, law.to);
        return new SourceStretch(law, psi, nearEnd, -1, nearEnd - law.from);
    }

    /** The part that has yet to reach the point, u above ψ, cut to at most {@code reach} in length. */
    static SourceStretch approaching(FluxLaw law, double psi, double reach) {
        double nearEnd = max(psi, law.from);
        return new SourceStretch(law, psi, nearEnd, 1, min(law.to - nearEnd, reach));
    }

    /** ∫ kernel ds / 2√s, taken in the variable √s, which removes the singularity. */
    double integrateInRoot(DoubleBinaryOperator kernel) {
        if (length <= 0) {
            return 0;
        }
        double rootGap = sqrt(gap);
        double span = length / (sqrt(gap + length) + rootGap);
        return KronrodIntegral.of(w -> at(w * (w + 2 * rootGap), kernel), 0, span);
    }

    /**
     * ∫ kernel ds, taken in the logarithm of the distance. In that variable a singularity at s = 0 is a decaying tail,
     * and a layer of any thinness is a step about one unit wide.
     *
     * @param core the distance below which the kernel has no detail
     * @param negligible the share of the length, next to the point, that holds too little to be worth resolving
     */
    double integrateInLogarithm(DoubleBinaryOperator kernel, double core, double negligible) {
        if (length <= 0) {
            return 0;
        }
        double shift = max((gap + core) / length, negligible);
        if (shift >= 1) {
            return KronrodIntegral.of(offset -> at(offset, kernel), 0, length);
        }
        return KronrodIntegral.of(
                t -> {
                    double shifted = (1 + shift) * exp(t);
                    return length * shifted * at(length * (shifted - shift), kernel);
                },
                wideningPanels(Math.log(1 + 1 / shift)));
    }

    private double at(double offset, DoubleBinaryOperator kernel) {
        return kernel.applyAsDouble(gap + offset, law.logAt(nearEnd + direction * offset));
    }

    /** Edges from −span to 0. */
    private static double[] wideningPanels(double span) {
        int panels = 1 + Math.getExponent(1 + span / FARTHEST_PANEL);
        double[] edges = new double[panels + 1];
        for (int i = 1; i <= panels; i++) {
            edges[panels - i] = -min(span, FARTHEST_PANEL * ((1 << i) - 1));
        }
        return edges;
    }
}
