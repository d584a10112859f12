package org.heatsheet.model;

import static org.heatsheet.model.Unit.MM;
import static org.heatsheet.model.Unit.NONE;

import java.util.function.ToDoubleFunction;
import org.heatsheet.machining.BandSource;
import org.heatsheet.machining.FastSource;
import org.heatsheet.machining.FluxLaw;

/** Quantities that the tables of moving sources describe alike. Their texts are in the bundle {@link #BUNDLE}. */
final class MovingSourceInputs {
    static final String BUNDLE = "sources";

    private MovingSourceInputs() {}

    /** Adds {@code x}. It has no default, because the leading edge of a fast source is always cold. */
    static Scalar addDistance(Table table, double sample) {
        return table.input("x", MM).optional().sample(sample);
    }

    /** Adds {@code y}. */
    static Scalar addDepth(Table table) {
        return table.input("y", MM).atLeast(0).byDefault(0);
    }

    /** Adds the step {@code Pe}. */
    static Scalar addPeclet(Table table, Scalar speed, Scalar length, Scalar diffusivity) {
        String formula = speed.name() + "·" + length.name() + " / " + diffusivity.name();
        ToDoubleFunction<Case> rule = c -> FastSource.peclet(c.get(speed), c.get(length), c.get(diffusivity));
        return asPeclet(table.step("Pe", NONE, formula, rule));
    }

    static Scalar asPeclet(Scalar quantity) {
        return quantity.between(BandSource.LEAST_PECLET, BandSource.MOST_PECLET);
    }

    /** Adds a step that is {@code coordinate} in units of {@code length}. */
    static Scalar addScaled(Table table, String name, Scalar coordinate, Scalar length) {
        return table.step(
                name, NONE, coordinate.name() + " / " + length.name(), c -> c.get(coordinate) / c.get(length));
    }

    /** Adds {@code law} and {@code k0}. */
    static Derived<FluxLaw> addLaw(Table table) {
        return law(table, table.choice("law", FluxLaw.Shape.UNIFORM), addConcentration(table));
    }

    static Scalar addConcentration(Table table) {
        return table.input("k0", NONE).between(0, FluxLaw.MOST_CONCENTRATION).byDefault(FluxLaw.USUAL_CONCENTRATION);
    }

    /** A uniform law leaves k0 unread, so the worked solution omits it. */
    static Derived<FluxLaw> law(Table table, Choice<FluxLaw.Shape> shape, Scalar concentration) {
        return table.derived(
                FluxLaw.class,
                c -> c.get(shape) == FluxLaw.Shape.UNIFORM
                        ? FluxLaw.UNIFORM
                        : FluxLaw.of(c.get(shape), c.get(concentration)));
    }

    /** Warns under the model's own key {@code slow} if the source is not fast. */
    static void warnIfSlow(Case c, Scalar peclet) {
        if (c.get(peclet) < FastSource.LEAST_PECLET) {
            c.warn("slow", c.stated(peclet), Text.exact(FastSource.LEAST_PECLET));
        }
    }
}
