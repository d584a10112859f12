package org.heatsheet.catalogue.tube;

import org.heatsheet.catalogue.tube.Fluid.Property;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Text;
import org.heatsheet.tube.TurbulentFlow;

/** Where the model does not hold, and inputs that are each usual but do not go together. */
final class TubeWarnings {
    /** Below this Re a flow that is not surely laminar may be either. */
    private static final double SURELY_TURBULENT = 4000;
    // Where Gnielinski's correlation holds.
    private static final double LEAST_PRANDTL = 0.5;
    private static final double MOST_PRANDTL = 2000;
    private static final double MOST_REYNOLDS = 5e6;
    /** A speed is ambiguous where the density changes by this share. */
    private static final double MOST_EXPANSION = 0.05;

    private static final double LEAST_PECLET = 100;
    /** The velocity profile takes this many diameters, times Re, to develop. */
    private static final double ENTRY_LENGTH = 0.05;
    /** Above this Pr the velocity develops so far ahead of the temperature that it may be taken as developed. */
    private static final double QUICK_VELOCITY_PRANDTL = 5;
    /** Tables round their figures, but not by this share. */
    private static final double DISAGREEMENT = 0.1;
    /** Liquid water's density, specific heat and conductivity stay within this share of their values at 50 °C. */
    private static final double WATER_SPREAD = 0.25;
    /** At 0 °C. */
    private static final double LARGEST_WATER_PRANDTL = 13.7;
    /** That of steam. */
    private static final double LARGEST_GAS_PRANDTL = 1.1;
    /** In kg/m³. */
    private static final double DENSEST_GAS = 20;
    /** In W/(m·K). It tells a gas from a liquid whose density is in g/cm³. */
    private static final double BEST_GAS_CONDUCTIVITY = 0.11;
    /** In W/m². */
    private static final double LEAST_FLUX = 25;

    private final TubeInputs tube;
    private final FluidSteps fluid;
    private final StreamSteps stream;
    private final FlowRegime regime;
    private final InsideFilm inside;
    private final TubeResults results;

    TubeWarnings(
            TubeInputs tube,
            FluidSteps fluid,
            StreamSteps stream,
            FlowRegime regime,
            InsideFilm inside,
            TubeResults results) {
        this.regime = regime;
        this.inside = inside;
        this.tube = tube;
        this.fluid = fluid;
        this.stream = stream;
        this.results = results;
    }

    /** Every result rests on one of these steps. */
    void addTo(ModelBuilder model) {
        for (Scalar step : new Scalar[] {stream.reduced, stream.capacity}) {
            model.review(step, this::reviewDistance);
            model.review(step, this::reviewProperties);
            model.review(step, this::reviewFlow);
        }
        model.review(results.bulk, this::reviewWater);
        model.review(tube.wallFlux, this::reviewFlux);
        model.review(inside.developedNusselt, this::reviewCorrelation);
        model.review(inside.friction, this::reviewTransition);
        model.review(fluid.density, this::reviewExpansion);
        for (Scalar step : new Scalar[] {tube.heldWall, inside.nusselt, inside.meanNusselt}) {
            model.review(step, this::reviewOpenWall);
        }
    }

    private void reviewOpenWall(Case c) {
        if (!tube.isOpen(c) || c.has(tube.sought)) {
            return;
        }
        if (c.wasUsed(results.wall)) {
            c.warn("wallTakenAsHeld", tube.sought);
        } else {
            c.note("wallTakenAsHeld", tube.sought);
        }
    }

    private void reviewCorrelation(Case c) {
        if (regime.isTurbulent(c) && !(c.has(inside.meanCoefficient) && c.wasUsed(inside.meanCoefficient))) {
            c.note("correlation", c.stated(stream.reynolds));
            double prandtl = inside.prandtl(c);
            if (prandtl < LEAST_PRANDTL || prandtl > MOST_PRANDTL || c.get(stream.reynolds) > MOST_REYNOLDS) {
                c.warn("beyondCorrelation", fluid.prandtl.stated(Text.number(prandtl)), c.stated(stream.reynolds));
            }
        }
    }

    private void reviewTransition(Case c) {
        if (regime.isTurbulent(c) && c.get(stream.reynolds) < SURELY_TURBULENT) {
            c.warn("transitional", c.stated(stream.reynolds));
        }
    }

    private void reviewExpansion(Case c) {
        Scalar given = c.has(stream.speed) ? stream.speed : stream.volumeFlow;
        if (fluid.expands(c) && c.has(given) && c.has(tube.inlet)) {
            Fluid named = c.get(fluid.fluid);
            double atInlet =
                    named.at(Property.DENSITY, named.nearestCovered(c.copy().get(tube.inlet)));
            double change = Math.abs(c.get(fluid.density) / atInlet - 1);
            if (change > MOST_EXPANSION) {
                c.warn(
                        "expands",
                        c.stated(given),
                        c.stated(fluid.temperature),
                        Text.number(100 * change, 2),
                        given == stream.speed ? stream.inletSpeed : stream.inletFlow);
            }
        }
    }

    private void reviewDistance(Case c) {
        if (stream.hasReduced(c)) {
            Scalar given = c.has(stream.reduced) ? stream.reduced : stream.graetz;
            if (c.has(tube.distance) && !inside.isSolved(c)) {
                c.warn("twoLengths", given, tube.distance);
            } else if (c.has(tube.distance)) {
                c.warnUnused(tube.distance, "overridden", given, tube.distance);
            } else if (given == stream.reduced && stream.hasFlow(c)) {
                c.warn("reducedForDistance", stream.reduced, c.stated(stream.reduced));
            }
        } else if (c.has(tube.distance) && isShorterThanWide(c)) {
            c.warn("shorterThanWide", tube.distance, c.stated(tube.distance), c.stated(tube.diameter));
        }
    }

    /** An unusual length has a warning of its own. */
    private boolean isShorterThanWide(Case c) {
        return !c.hasUnit(tube.distance)
                && tube.distance.isUsual(c.inCellUnit(tube.distance))
                && c.get(tube.distance) < c.get(tube.diameter);
    }

    /** A usual range cannot say this, because the flux may have either sign. */
    private void reviewFlux(Case c) {
        double flux = Math.abs(c.get(tube.wallFlux));
        if (c.has(tube.wallFlux) && !c.hasUnit(tube.wallFlux) && flux > 0 && flux < LEAST_FLUX) {
            c.warn("faintFlux", tube.wallFlux, c.stated(tube.wallFlux), Text.exact(c.get(tube.wallFlux)));
        }
    }

    private void reviewProperties(Case c) {
        if (isWater(c)) {
            compareWithWater(c, fluid.density, Property.DENSITY);
            compareWithWater(c, fluid.specificHeat, Property.SPECIFIC_HEAT);
            compareWithWater(c, fluid.conductivity, Property.CONDUCTIVITY);
        }
        if (c.has(fluid.prandtl) && stream.hasOwnProperties(c) && (c.has(fluid.viscosity) || hasKinematic(c))) {
            double implied = c.get(fluid.viscosity) * c.get(fluid.specificHeat) / c.get(fluid.conductivity);
            if (Math.abs(implied / c.get(fluid.prandtl) - 1) > DISAGREEMENT) {
                c.warn("prandtlDisagrees", fluid.prandtl, c.stated(fluid.prandtl), Text.number(implied));
            }
        }
    }

    private boolean hasKinematic(Case c) {
        return c.has(fluid.kinematic) && c.has(fluid.density);
    }

    private void compareWithWater(Case c, Scalar given, Property property) {
        double typical = Fluid.WATER.at(property, 50);
        if (c.has(given) && Math.abs(c.get(given) / typical - 1) > WATER_SPREAD) {
            c.warn("unlikeWater", given, c.stated(given), given.unit().after(Text.number(typical, 2)));
        }
    }

    private void reviewFlow(Case c) {
        // A heat balance alone holds in any flow.
        if (c.has(inside.meanCoefficient) || regime.isTurbulent(c)) {
            return;
        }
        if (stream.knowsPeclet(c) && c.get(stream.peclet) < LEAST_PECLET) {
            c.warn("axialConduction", c.stated(stream.peclet));
        }
        if (!stream.knowsReynolds(c)) {
            reviewWithoutViscosity(c);
            return;
        }
        double reynolds = c.get(stream.reynolds);
        if (reynolds > TurbulentFlow.TRANSITION) {
            c.warn("turbulent", c.stated(stream.reynolds));
        } else if ((c.has(tube.distance) || c.wasUsed(tube.distance))
                && c.has(tube.diameter)
                && !stream.hasReduced(c)
                && fluid.knowsPrandtl(c)) {
            double entry = ENTRY_LENGTH * reynolds * c.get(tube.diameter);
            if (c.get(tube.distance) < entry && c.get(fluid.prandtl) < QUICK_VELOCITY_PRANDTL) {
                Text length = tube.distance
                        .unit()
                        .after(Text.number(tube.distance.unit().fromSi(entry), 3));
                c.warn("developing", c.stated(tube.distance), length, c.stated(fluid.prandtl));
            }
        }
    }

    /** Re is Pe / Pr, and the other properties may show a fluid whose Pr is bounded. */
    private void reviewWithoutViscosity(Case c) {
        if (!stream.knowsPeclet(c) || !c.has(fluid.specificHeat) || !c.has(fluid.conductivity)) {
            return;
        }
        boolean isGas = c.has(fluid.density)
                && c.get(fluid.density) < DENSEST_GAS
                && c.get(fluid.conductivity) < BEST_GAS_CONDUCTIVITY;
        double least = c.get(stream.peclet) / (isGas ? LARGEST_GAS_PRANDTL : LARGEST_WATER_PRANDTL);
        if (least > TurbulentFlow.TRANSITION && (isGas || isLikeWater(c))) {
            c.warn(isGas ? "turbulentGas" : "turbulentWater", Text.number(least, 3));
        }
    }

    /** The limits are close, because a little glycol makes water much thicker. */
    private boolean isLikeWater(Case c) {
        return Math.abs(c.get(fluid.specificHeat) - 4220) < 100 && Math.abs(c.get(fluid.conductivity) - 0.62) < 0.08;
    }

    /** The wall's temperature runs one way along the tube, so its extremes are at the inlet and at x. */
    private void reviewWater(Case c) {
        if (!isWater(c)) {
            return;
        }
        boolean isHeld = c.has(tube.heldWall) || c.wasUsed(tube.heldWall);
        boolean knowsWall =
                !tube.hasOutlet(c) || c.wasUsed(results.wall) || tube.hasWall(c) && c.wasUsed(tube.distance);
        for (Scalar temperature :
                new Scalar[] {tube.inlet, isHeld ? tube.heldWall : knowsWall ? results.wall : results.bulk}) {
            if (c.get(temperature) > 100) {
                c.warn("boils", c.stated(temperature));
            } else if (c.get(temperature) < 0) {
                c.warn("freezes", c.stated(temperature));
            }
        }
    }

    private boolean isWater(Case c) {
        return fluid.isNamed(c) && c.get(fluid.fluid) == Fluid.WATER;
    }
}
