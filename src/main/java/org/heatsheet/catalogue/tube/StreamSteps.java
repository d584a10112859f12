package org.heatsheet.catalogue.tube;

import static java.lang.Math.PI;
import static org.heatsheet.units.Units.KG_PER_M3;
import static org.heatsheet.units.Units.KG_PER_S;
import static org.heatsheet.units.Units.L_PER_MIN;
import static org.heatsheet.units.Units.M2_PER_S;
import static org.heatsheet.units.Units.M_PER_S;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.W_PER_K;

import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;

/**
 * From the flow to the dimensionless distance X. Textbooks give different sets of properties, so each step takes the
 * formula that the given ones allow.
 */
final class StreamSteps {
    final Scalar diffusivity;
    final Scalar volumeFlow;
    final Scalar inletSpeed;
    final Scalar inletFlow;
    final Scalar inletDensity;
    final Scalar speed;
    final Scalar massFlow;
    final Scalar reynolds;
    final Scalar peclet;
    final Scalar graetz;
    final Scalar reduced;
    final Scalar capacity;
    private final TubeInputs tube;
    private final FluidSteps fluid;

    StreamSteps(ModelBuilder model, TubeInputs tube, FluidSteps fluid) {
        this.tube = tube;
        this.fluid = fluid;
        diffusivity = model.input("a", M2_PER_S)
                .above(0)
                .usually(2e-8, 1e-3)
                .possibleUpTo(0.01)
                .optional()
                .harmlessIfUnused()
                .aliasBelow(0.01, "alpha", "α")
                .add();
        volumeFlow = model.input("flow", L_PER_MIN)
                .above(0)
                .usually(0.002, 20_000)
                .optional()
                .alias("Vdot", "V̇", "Qv")
                .add();
        inletSpeed = model.input("w_in", M_PER_S)
                .above(0)
                .usually(0.001, 100)
                .optional()
                .listedLast()
                .alias("u_in", "V_in", "v_in", "wвх")
                .add();
        inletFlow = model.input("flow_in", L_PER_MIN)
                .above(0)
                .usually(0.002, 1e6)
                .optional()
                .notOffered()
                .add();
        inletDensity =
                Way.result(model, "rho_in", KG_PER_M3, this::inletDensity).add();
        speed = Way.step(model, "w", M_PER_S, this::speed)
                .above(0)
                .usually(0.001, 60)
                .possibleFrom(1e-4)
                .slipOfUnit("slip.volume", 0, 0.001)
                .offered()
                .sample(0.1)
                .alias("u", "um", "v", "V", "Vavg", "Vm", "wm", "w0", "ω", "υ", "wср")
                .add();
        massFlow = Way.step(model, "mdot", KG_PER_S, this::massFlow)
                .above(0)
                .usually(1e-6, 20)
                .offered()
                .symbol("ṁ")
                .alias("ṁ", "m", "G")
                .add();
        reynolds = Way.step(model, "Re", NONE, this::reynolds)
                .above(0)
                .usually(0.01, 1e6)
                .alias("ReD", "Reж")
                .add();
        peclet = Way.step(model, "Pe", NONE, this::peclet)
                .above(0)
                .usually(1, 1e7)
                .add();
        graetz = model.step("Gz", NONE, "Pe·D / x", c -> c.get(peclet) * c.get(tube.diameter) / c.get(tube.distance))
                .above(0)
                .usually(0.4, 2e6)
                .add();
        reduced = Way.step(model, "X", NONE, this::reduced)
                .above(0)
                .usually(1e-6, 5)
                .possibleUpTo(10)
                .slip("slip.distance", 5, Double.POSITIVE_INFINITY)
                .add();
        capacity = Way.result(model, "mcp", W_PER_K, this::capacity).above(0).add();
        model.check(c -> TubeInputs.onlyOne(c, "twoFlows", speed, volumeFlow, massFlow, inletSpeed, inletFlow));
    }

    boolean hasFlow(Case c) {
        return c.has(speed) || c.has(volumeFlow) || c.has(massFlow) || isAtInlet(c);
    }

    private boolean isAtInlet(Case c) {
        return c.has(inletSpeed) || c.has(inletFlow);
    }

    /** Whether the mass flow is fixed, and the speed follows from the density. */
    private boolean isByMass(Case c) {
        return c.has(massFlow) || isAtInlet(c) && fluid.expands(c);
    }

    private Way inletDensity(Case given) {
        return fluid.expands(given)
                ? new Way(Notation.lookedUp("fluid(Tin)"), c -> fluid.tabledAt(c, Fluid.Property.DENSITY, tube.inlet))
                : new Way("rho", c -> c.get(fluid.density));
    }

    /** Whether X is given, itself or as Gz, so that it does not follow from x. */
    boolean hasReduced(Case c) {
        return c.has(reduced) || c.has(graetz);
    }

    boolean hasLength(Case c) {
        return c.has(tube.distance) || hasReduced(c);
    }

    boolean knowsReynolds(Case c) {
        return c.has(reynolds) || c.has(tube.diameter) && isViscous(c) || c.has(fluid.prandtl) && knowsPeclet(c);
    }

    /** Whether Re follows from what is given alone, at any temperature. */
    boolean hasOwnReynolds(Case c) {
        boolean hasBoth = c.has(fluid.density) && (c.has(fluid.viscosity) || c.has(fluid.kinematic));
        return c.has(reynolds) || hasBoth || c.has(isByMass(c) ? fluid.viscosity : fluid.kinematic);
    }

    boolean knowsPeclet(Case c) {
        if (c.has(peclet) || isProduct(c)) {
            return c.has(peclet) || fluid.knowsPrandtl(c) && (c.has(reynolds) || c.has(tube.diameter));
        }
        boolean knowsDensity = fluid.knows(c, fluid.density);
        boolean knowsProperties = isDiffusive(c)
                ? knowsDensity || !isByMass(c)
                : fluid.knows(c, fluid.specificHeat)
                        && fluid.knows(c, fluid.conductivity)
                        && (knowsDensity || isByMass(c));
        return hasFlow(c) && c.has(tube.diameter) && knowsProperties;
    }

    /** Whether the user gave every property that Pe is defined by. */
    boolean hasOwnProperties(Case c) {
        return c.has(fluid.specificHeat) && c.has(fluid.conductivity) && (c.has(fluid.density) || isByMass(c));
    }

    /** Whether Re follows from the flow and a viscosity. */
    private boolean isViscous(Case c) {
        return hasFlow(c) && (isByMass(c) ? fluid.knowsViscosity(c) : fluid.knowsKinematic(c));
    }

    /** Whether Pe is Re·Pr. A table's Pr is rounded, so it gives way to the properties themselves. */
    private boolean isProduct(Case c) {
        return c.has(reynolds) || c.has(fluid.prandtl) && isViscous(c) && !hasOwnProperties(c);
    }

    private boolean isDiffusive(Case c) {
        return c.has(diffusivity) && !hasOwnProperties(c);
    }

    private double area(Case c) {
        return PI * c.get(tube.diameter) * c.get(tube.diameter) / 4;
    }

    private Way speed(Case given) {
        if (given.has(volumeFlow)) {
            return new Way("4·flow / (π·D²)", c -> c.get(volumeFlow) / area(c));
        }
        if (isByMass(given)) {
            return new Way("4·mdot / (π·rho·D²)", c -> c.get(massFlow) / c.get(fluid.density) / area(c));
        }
        if (isAtInlet(given)) {
            return given.has(inletSpeed)
                    ? new Way("w_in", c -> c.get(inletSpeed))
                    : new Way("4·flow_in / (π·D²)", c -> c.get(inletFlow) / area(c));
        }
        if (given.has(reynolds)) {
            return new Way("Re·nu / D", c -> c.get(reynolds) * c.get(fluid.kinematic) / c.get(tube.diameter));
        }
        throw given.refusal("noFlow", speed);
    }

    private Way massFlow(Case given) {
        if (isAtInlet(given)) {
            return given.has(inletSpeed)
                    ? new Way("rho_in·w_in·π·D² / 4", c -> c.get(inletDensity) * c.get(inletSpeed) * area(c))
                    : new Way("rho_in·flow_in", c -> c.get(inletDensity) * c.get(inletFlow));
        }
        return given.has(volumeFlow)
                ? new Way("rho·flow", c -> c.get(fluid.density) * c.get(volumeFlow))
                : new Way("rho·w·π·D² / 4", c -> c.get(speed) * c.get(fluid.density) * area(c));
    }

    private Way reynolds(Case given) {
        if (given.has(fluid.prandtl) && !isViscous(given)) {
            return new Way("Pe / Pr", c -> c.get(peclet) / c.get(fluid.prandtl));
        }
        return isByMass(given)
                ? new Way(
                        "4·mdot / (π·D·mu)",
                        c -> 4 * c.get(massFlow) / (PI * c.get(tube.diameter) * c.get(fluid.viscosity)))
                : new Way("w·D / nu", c -> c.get(speed) * c.get(tube.diameter) / c.get(fluid.kinematic));
    }

    private Way peclet(Case given) {
        if (isProduct(given)) {
            return new Way("Re·Pr", c -> c.get(reynolds) * c.get(fluid.prandtl));
        }
        if (isDiffusive(given)) {
            return new Way("w·D / a", c -> c.get(speed) * c.get(tube.diameter) / c.get(diffusivity));
        }
        if (isByMass(given)) {
            return new Way("4·mdot·cp / (π·D·k)", c -> c.get(massFlow) * c.get(fluid.specificHeat) / conductance(c));
        }
        return new Way(
                "rho·cp·w·D / k",
                c -> c.get(speed) * c.get(fluid.density) * c.get(fluid.specificHeat) * area(c) / conductance(c));
    }

    /** The heat capacity rate at Pe = 1. */
    private double conductance(Case c) {
        return PI * c.get(tube.diameter) * c.get(fluid.conductivity) / 4;
    }

    private Way reduced(Case given) {
        return given.has(graetz)
                ? new Way("2 / Gz", c -> 2 / c.get(graetz))
                : new Way("2·x / (Pe·D)", c -> 2 * c.get(tube.distance) / (c.get(peclet) * c.get(tube.diameter)));
    }

    /** It must agree with Pe, or the heat would not be what the wall passes. */
    private Way capacity(Case given) {
        return given.has(peclet) || isProduct(given) || isDiffusive(given)
                ? new Way("π·Pe·k·D / 4", c -> c.get(peclet) * conductance(c))
                : new Way("mdot·cp", c -> c.get(massFlow) * c.get(fluid.specificHeat));
    }
}
