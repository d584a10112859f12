package org.heatsheet.catalogue.tube;

import static org.heatsheet.tube.TurbulentFlow.TRANSITION;

import java.util.function.Supplier;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Derived;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.text.Vocabulary;

/** Whether the flow is turbulent, and the temperature of a named fluid's properties. Each rests on the other. */
final class FlowRegime {
    enum Regime {
        AUTO,
        LAMINAR,
        TURBULENT
    }

    final Choice<Regime> regime;
    private final TubeInputs tube;
    private final FluidSteps fluid;
    private final StreamSteps stream;
    private final Scalar reference;
    private final Supplier<TubeResults> results;
    private final Derived<Search> laminar;
    private final Derived<Boolean> turbulent;

    FlowRegime(
            ModelBuilder model, TubeInputs tube, FluidSteps fluid, StreamSteps stream, Supplier<TubeResults> results) {
        this.tube = tube;
        this.fluid = fluid;
        this.stream = stream;
        this.results = results;
        reference = fluid.temperature;
        regime = model.choice(
                        "regime",
                        new Vocabulary.Builder<Regime>()
                                .add("auto", Regime.AUTO, "авто")
                                .add("laminar", Regime.LAMINAR, "ламинарный", "ламинарное")
                                .add("turbulent", Regime.TURBULENT, "турбулентный", "турбулентное")
                                .build())
                .byDefault("auto")
                .listedLast()
                .workingOnly()
                .add();
        laminar = model.derived(Search.class, c -> new Search(c, "laminar"));
        turbulent = model.derived(Boolean.class, this::decide);
        model.jumpsWhere(this::isTurbulent);
    }

    boolean isTurbulent(Case c) {
        return c.get(turbulent);
    }

    /** What must stay true for the case to keep its regime. */
    String condition(Case c) {
        if (c.get(regime) != Regime.AUTO
                || !c.wasUsed(stream.reynolds)
                || isTurbulent(c) != c.get(stream.reynolds) > TRANSITION) {
            return "";
        }
        return isTurbulent(c) ? "2300 < Re" : "Re ≤ 2300";
    }

    private boolean decide(Case c) {
        if (c.get(regime) != Regime.AUTO || !stream.knowsReynolds(c)) {
            return c.get(regime) == Regime.TURBULENT;
        }
        try {
            return (isSearched(c) && !stream.hasOwnReynolds(c) ? c.get(laminar).last : c).get(stream.reynolds)
                    > TRANSITION;
        } catch (Refusal unknownReynolds) {
            return false;
        }
    }

    /** Whether T_ref takes a search. */
    boolean isSearched(Case c) {
        return fluid.isNamed(c) && !c.has(reference) && !tube.hasOutlet(c) && stream.hasLength(c) && tube.hasWall(c);
    }

    Way reference(Case given) {
        if (!given.has(fluid.fluid)) {
            throw given.missing(reference);
        }
        if (tube.hasOutlet(given)) {
            return new Way("(Tin + Tb) / 2", c -> (c.get(tube.inlet) + c.get(results.get().bulk)) / 2);
        }
        return stream.hasLength(given) && tube.hasWall(given)
                ? new Way(Notation.open("(Tin + Tb(T_ref)) / 2"), this::meanTemperature)
                : new Way("Tin", this::inletTemperature);
    }

    private double inletTemperature(Case c) {
        c.note("propertiesAtInlet", reference);
        return c.get(tube.inlet);
    }

    private double meanTemperature(Case c) {
        Fluid listed = c.get(fluid.fluid);
        double mean = (isTurbulent(c) ? new Search(c, "turbulent") : c.get(laminar)).mean;
        if (!listed.covers(mean)) {
            Text stated = c.refusal("meanTemperature", Text.number(mean, 4)).reason();
            throw listed.offTable(stated, c.hasUnit(tube.inlet) ? Double.NaN : c.get(tube.inlet));
        }
        // The case does not see what its copies read, and a worked solution must list it.
        readGiven(
                c,
                tube.diameter,
                tube.heldWall,
                tube.wallFlux,
                tube.power,
                tube.powerPerLength,
                tube.film,
                tube.surroundings,
                results.get().meanCoefficient);
        if (!stream.hasReduced(c)) {
            readGiven(c, tube.distance, fluid.specificHeat, fluid.conductivity);
            if (!c.has(stream.reynolds) && !c.has(stream.peclet)) {
                readGiven(c, stream.volumeFlow, stream.speed, stream.massFlow, stream.inletSpeed, stream.inletFlow);
            }
        }
        return mean;
    }

    private static void readGiven(Case c, Scalar... inputs) {
        for (Scalar input : inputs) {
            if (c.has(input)) {
                c.get(input);
            }
        }
    }

    /** T_ref in one regime. Each trial is a copy of the case with both given, so it honours whatever else is given. */
    private final class Search {
        final double mean;
        /** The last trial, which is as good as at the mean. */
        final Case last;

        Search(Case c, String word) {
            double inlet = c.get(tube.inlet);
            Case[] trial = new Case[1];
            mean = MeanTemperature.of(c.get(fluid.fluid), inlet, temperature -> {
                trial[0] = c.copy();
                trial[0].give(regime, word);
                trial[0].give(reference, temperature);
                return (inlet + trial[0].get(results.get().bulk)) / 2;
            });
            last = trial[0];
        }
    }
}
