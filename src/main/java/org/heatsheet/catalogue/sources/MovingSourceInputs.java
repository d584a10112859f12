package org.heatsheet.catalogue.sources;

import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.NONE;

import java.util.function.ToDoubleFunction;
import org.heatsheet.machining.BandSource;
import org.heatsheet.machining.FastSource;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.ScalarBuilder;
import org.heatsheet.text.Text;

/** Quantities that the models of moving sources describe alike. Their texts are in the bundle {@link #BUNDLE}. */
final class MovingSourceInputs {
    static final String BUNDLE = "sources";

    private MovingSourceInputs() {}

    /** Begins {@code x}. It has no default, because the leading edge of a fast source is always cold. */
    static ScalarBuilder distance(ModelBuilder model, double sample) {
        return model.input("x", MM).optional().sample(sample);
    }

    /** Adds {@code x} for a fast source, ahead of which nothing is warm. */
    static Scalar addDistanceBehind(ModelBuilder model, double sample) {
        return distance(model, sample)
                .usuallyZeroOr(0.005, 500)
                .slip("slip.ahead", Double.NEGATIVE_INFINITY, 0)
                .add();
    }

    /** Adds {@code y}. */
    static Scalar addDepth(ModelBuilder model) {
        return model.input("y", MM)
                .atLeast(0)
                .usuallyZeroOr(0.001, 8)
                .byDefault(0)
                .add();
    }

    /** Adds the step {@code Pe}. */
    static Scalar addPeclet(ModelBuilder model, Scalar speed, Scalar length, Scalar diffusivity) {
        String formula = speed.name() + "·" + length.name() + " / " + diffusivity.name();
        ToDoubleFunction<Case> rule = c -> FastSource.peclet(c.get(speed), c.get(length), c.get(diffusivity));
        return asPeclet(model.step("Pe", NONE, formula, rule)).add();
    }

    static ScalarBuilder asPeclet(ScalarBuilder quantity) {
        return quantity.between(BandSource.LEAST_PECLET, BandSource.MOST_PECLET).usually(0.01, 1e5);
    }

    static ScalarBuilder asShare(ScalarBuilder quantity) {
        return quantity.above(0).atMost(1).usually(0.02, 1).slip("slip.percent", percent -> percent / 100);
    }

    /** The mean flux into the part. */
    static ScalarBuilder asFlux(ScalarBuilder quantity) {
        return quantity.above(0).usually(1e5, 1e10);
    }

    /** Adds {@code psi}, which is {@code x} in units of {@code length}. */
    static Scalar addAlong(ModelBuilder model, Scalar x, Scalar length) {
        Scalar psi = asAlong(scaled(model, "psi", x, length)).add();
        model.overrides(psi, x);
        return psi;
    }

    /** Adds {@code nu}, which is {@code y} in units of {@code length}. */
    static Scalar addBelow(ModelBuilder model, Scalar y, Scalar length) {
        return asBelow(scaled(model, "nu", y, length)).add();
    }

    static ScalarBuilder asAlong(ScalarBuilder quantity) {
        return quantity.usually(-20, 200);
    }

    static ScalarBuilder asBelow(ScalarBuilder quantity) {
        return quantity.atLeast(0).usually(0, 20);
    }

    private static ScalarBuilder scaled(ModelBuilder model, String name, Scalar coordinate, Scalar length) {
        return model.step(name, NONE, coordinate.name() + " / " + length.name(), c -> c.get(coordinate) / c.get(length))
                .oftenGiven();
    }

    /** Shows {@code shown} in a case that has a point, and explains a depth that lacks one. */
    static void solvesAtPoint(ModelBuilder model, Scalar peak, Scalar x, Scalar psi, Scalar y, Scalar... shown) {
        model.solvesIf(c -> c.has(x) || c.has(psi), shown);
        model.review(peak, c -> {
            if (c.has(y) && !c.has(x) && !c.has(psi) && c.get(y) != 0) {
                c.warnUnused(y, "depthWithoutPlace", c.stated(y));
            }
        });
    }

    /** The letters that books on moving sources use for the part's properties and for the depth. */
    static void addHints(ModelBuilder model) {
        model.commonlyMeans("means.conductivity", "k", "lambda", "λ");
        model.commonlyMeans("means.diffusivity", "alpha", "α", "kappa", "omega", "ω");
        model.commonlyMeans("means.heatCapacity", "c", "cp", "Cp");
        model.commonlyMeans("means.depth", "z");
    }

    /** Warns under the model's own key {@code slow} if the source is not fast. */
    static void warnIfSlow(Case c, Scalar peclet) {
        if (c.get(peclet) < FastSource.LEAST_PECLET) {
            c.warn("slow", c.stated(peclet), Text.exact(FastSource.LEAST_PECLET));
        }
    }
}
