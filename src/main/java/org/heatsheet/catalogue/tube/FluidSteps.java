package org.heatsheet.catalogue.tube;

import static org.heatsheet.units.Units.J_PER_KG_K;
import static org.heatsheet.units.Units.KG_PER_M3;
import static org.heatsheet.units.Units.M2_PER_S;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.PA_S;
import static org.heatsheet.units.Units.W_PER_M_K;

import org.heatsheet.catalogue.tube.Fluid.Property;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.ScalarBuilder;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;
import org.heatsheet.units.Unit;

/** A fluid's properties: each as given, or else that of the named fluid at a temperature. */
final class FluidSteps {
    final Choice<Fluid> fluid;
    final Scalar density;
    final Scalar specificHeat;
    final Scalar conductivity;
    final Scalar viscosity;
    final Scalar kinematic;
    final Scalar prandtl;
    final Scalar temperature;
    private final Notation fromTable;

    FluidSteps(ModelBuilder model, Choice<Fluid> fluid, Scalar temperature) {
        this.fluid = fluid;
        this.temperature = temperature;
        fromTable = Notation.lookedUp("fluid(" + temperature.name() + ")");
        density = tabled(model, "rho", KG_PER_M3, Property.DENSITY)
                .usually(0.05, 14_000)
                .add();
        specificHeat = tabled(model, "cp", J_PER_KG_K, Property.SPECIFIC_HEAT)
                .usually(100, 15_000)
                .possibleFrom(20)
                .alias("c", "Cp")
                .add();
        conductivity = tabled(model, "k", W_PER_M_K, Property.CONDUCTIVITY)
                .usually(0.005, 1)
                .possibleUpTo(200)
                .slip("slip.overall", 1, Double.POSITIVE_INFINITY)
                .alias("lambda", "λ", "λж", "kf")
                .add();
        viscosity = model.step("mu", PA_S, fromTable, this::viscosity)
                .notation(c -> c.has(kinematic()) ? Notation.closed("nu·rho") : fromTable)
                .above(0)
                .usually(5e-6, 5)
                .offered()
                .harmlessIfUnused()
                .alias("eta", "η", "μж")
                .add();
        kinematic = model.step("nu", M2_PER_S, "mu / rho", c -> c.get(viscosity) / c.get(density))
                .above(0)
                .usually(5e-8, 5e-3)
                .possibleUpTo(0.1)
                .offered()
                .harmlessIfUnused()
                .alias("ν", "νж")
                .aliasBelow(2e-4, "v")
                .add();
        prandtl = model.step("Pr", NONE, "mu·cp / k", c -> c.get(viscosity) * c.get(specificHeat) / c.get(conductivity))
                .above(0)
                .usually(0.003, 50_000)
                .alias("Prж")
                .oftenGiven()
                .add();
    }

    boolean isNamed(Case c) {
        return c.hasListed(fluid);
    }

    /** Whether the density depends on the temperature. */
    boolean expands(Case c) {
        return isNamed(c) && !c.has(density);
    }

    /** Whether the case has one of the table's properties, without deriving it from others. */
    boolean knows(Case c, Scalar property) {
        return c.has(property) || isNamed(c);
    }

    boolean knowsViscosity(Case c) {
        return knows(c, viscosity) || c.has(kinematic) && c.has(density);
    }

    boolean knowsKinematic(Case c) {
        return knows(c, kinematic) || c.has(viscosity) && c.has(density);
    }

    boolean knowsPrandtl(Case c) {
        return c.has(prandtl) || knowsViscosity(c) && knows(c, specificHeat) && knows(c, conductivity);
    }

    private Scalar kinematic() {
        return kinematic;
    }

    private ScalarBuilder tabled(ModelBuilder model, String name, Unit unit, Property property) {
        return model.step(name, unit, fromTable, c -> lookUp(c, name, unit, property))
                .above(0)
                .offered()
                .harmlessIfUnused();
    }

    private double viscosity(Case c) {
        return c.has(kinematic) ? c.get(kinematic) * c.get(density) : lookUp(c, "mu", PA_S, Property.VISCOSITY);
    }

    private double lookUp(Case c, String name, Unit unit, Property property) {
        if (c.has(fluid) && !isNamed(c)) {
            throw c.refusal("unlistedFluid", Text.name(name), Text.quoted(c.word(fluid)), unit);
        }
        if (!c.has(fluid)) {
            throw c.refusal(
                    "noProperty", Text.name(name), c.model().quantity(name).meaning(), unit);
        }
        return tabledAt(c, property, temperature);
    }

    /** The named fluid's property at one of the case's temperatures. */
    double tabledAt(Case c, Property property, Scalar where) {
        Fluid named = c.get(fluid);
        double celsius = c.get(where);
        if (!named.covers(celsius)) {
            throw named.offTable(c.stated(where), c.hasUnit(where) ? Double.NaN : celsius);
        }
        return named.at(property, celsius);
    }
}
