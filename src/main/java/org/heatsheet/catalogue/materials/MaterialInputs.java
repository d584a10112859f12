package org.heatsheet.catalogue.materials;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.ScalarBuilder;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.units.Unit;
import org.heatsheet.units.Units;

/** A machining model's {@code work} or {@code tool}, and the properties that come from it unless they are given. */
public final class MaterialInputs {
    /** The texts of these quantities; a model lists it among its bundles. */
    public static final String BUNDLE = "materials";

    /** °C. The models give rises, and the limits are temperatures. */
    private static final double AMBIENT = 20;
    /** °C. Of the metals that are machined, only the refractory ones are solid here. */
    private static final double ANY_MELTING_POINT = 2000;

    /** It may hold a text of the user's own, so ask {@link Case#hasListed} before reading it. */
    public final Choice<Material> material;

    private final ModelBuilder model;
    private final boolean isWork;
    private final String suffix;
    private final Notation fromTable;
    /** What stands in for a listed material in this model. */
    private final List<Scalar> properties = new ArrayList<>();

    private MaterialInputs(ModelBuilder model, String role, String sample) {
        this.model = model;
        isWork = "work".equals(role);
        suffix = isWork ? "_w" : "_t";
        fromTable = Notation.lookedUp("HEAT_MATERIAL(" + role + ")");
        material = model.choice(role, Material.named(row -> row.role.equals(role)))
                .orAnyText()
                .optional()
                .harmlessIfUnused()
                .sample(sample)
                .add();
    }

    public static MaterialInputs work(ModelBuilder model) {
        ShopFloor.ignoreIn(model);
        return new MaterialInputs(model, "work", "steel 45");
    }

    public static MaterialInputs tool(ModelBuilder model) {
        return new MaterialInputs(model, "tool", "T15K6");
    }

    /** Adds {@code lambda_w} or {@code lambda_t} to the model. */
    public Scalar addConductivity() {
        Scalar added = needed(tabulated("lambda" + suffix, Units.W_PER_M_K, row -> row.conductivity)
                .usually(5, isWork ? 420 : 2200)
                .alias(isWork ? "λд" : "λи"));
        return ofWork(added, "k", "K", "λ", "kw");
    }

    /** A property's plain letters are the work's, once a unit tells that they mean a property. */
    private Scalar ofWork(Scalar property, String... letters) {
        model.namedWithUnit(property, isWork ? letters : new String[0]);
        return property;
    }

    /** Adds {@code omega_w} or {@code omega_t}, and the density and specific heat that may stand in for it. */
    public Scalar addDiffusivity() {
        return ofWork(needed(diffusivity()), "a", "α", "ω", "κ", "K");
    }

    /** Adds the work material's {@code sigma_b} to the model. */
    public Scalar addStrength() {
        return ofWork(needed(strength()), "σ");
    }

    /** For a model that does not use it, so that one block of properties serves every lab. A new block omits it. */
    public void acceptDiffusivity() {
        diffusivity().add();
    }

    /** As {@link #acceptDiffusivity}, for {@code sigma_b}. */
    public void acceptStrength() {
        strength().add();
    }

    /** Warns when one of these rises, from 20 °C, passes the work's melting point or the tool's heat resistance. */
    public void warnIfTooHot(Scalar... rises) {
        for (Scalar rise : rises) {
            model.review(rise, c -> reviewHeat(c, rise));
        }
    }

    private void reviewHeat(Case c, Scalar rise) {
        double reached = AMBIENT + c.get(rise);
        Text temperature = Text.number(reached, 4);
        if (c.hasListed(material)) {
            Material row = c.get(material);
            if (reached > row.temperatureLimit) {
                c.warn(
                        isWork ? "workMelts" : "toolSoftens",
                        c.stated(rise),
                        temperature,
                        row.shownName,
                        Text.exact(row.temperatureLimit));
            }
        } else if (isWork && reached > ANY_MELTING_POINT) {
            c.warn("anyWorkMelts", c.stated(rise), temperature);
        }
    }

    /** The listed material that the quantity called {@code wanted} is to come from, or a refusal. */
    public Material sourceOf(Case c, String wanted) {
        if (c.hasListed(material)) {
            return c.get(material);
        }
        Quantity quantity = c.model().quantity(wanted);
        if (c.has(material)) {
            throw unlisted(c, quantity);
        }
        throw quantity.unit() == Units.NONE
                ? c.refusal("missingPlainProperty", quantity, quantity.meaning(), material)
                : c.refusal("missingProperty", quantity, quantity.meaning(), quantity.unit(), material);
    }

    private Refusal unlisted(Case c, Quantity wanted) {
        Set<Quantity> lacking = new LinkedHashSet<>();
        properties.stream().filter(property -> !isSupplied(c, property)).forEach(lacking::add);
        lacking.add(wanted);
        String typed = c.word(material);
        Text complaint =
                model.texts().get("unlistedMaterial", material, Text.quoted(typed), Text.joined(", ", lacking));
        return Refusal.missing(
                MaterialList.offer(complaint, typed, material.words().values()));
    }

    private boolean isSupplied(Case c, Scalar property) {
        return c.has(property) || property.unit() == Units.M2_PER_S && c.has(own(c, "rho")) && c.has(own(c, "cp"));
    }

    private Scalar own(Case c, String symbol) {
        return (Scalar) c.model().quantity(symbol + suffix);
    }

    private Scalar needed(ScalarBuilder property) {
        Scalar added = property.offered().add();
        properties.add(added);
        return added;
    }

    private ScalarBuilder diffusivity() {
        Scalar density = model.input("rho" + suffix, Units.KG_PER_M3)
                .above(0)
                .usually(1500, 20_000)
                .possibleFrom(30)
                .notOffered()
                .optional()
                .harmlessIfUnused()
                .add();
        Scalar specificHeat = model.input("cp" + suffix, Units.J_PER_KG_K)
                .above(0)
                .usually(100, 2500)
                .possibleFrom(10)
                .notOffered()
                .optional()
                .harmlessIfUnused()
                .alias("c" + suffix)
                .add();
        ofWork(density, "ρ");
        ofWork(specificHeat, "c", "C", "cp", "Cp");
        String name = "omega" + suffix;
        Notation fromHeatCapacity = Notation.closed("lambda / (rho·cp)")
                .with("lambda", "lambda" + suffix)
                .with("rho", "rho" + suffix)
                .with("cp", "cp" + suffix);
        return property(name, Units.M2_PER_S, c -> diffusivity(c, name, density, specificHeat))
                .notation(c -> c.has(density) && c.has(specificHeat) ? fromHeatCapacity : fromTable)
                .usually(1e-6, isWork ? 2e-4 : 1.2e-3)
                .possibleUpTo(0.01)
                .alias(isWork ? "ωд" : "ωи");
    }

    private double diffusivity(Case c, String name, Scalar density, Scalar specificHeat) {
        if (c.has(density) && c.has(specificHeat)) {
            return c.get(own(c, "lambda")) / (c.get(density) * c.get(specificHeat));
        }
        if (c.has(density) || c.has(specificHeat)) {
            Scalar given = c.has(density) ? density : specificHeat;
            Scalar lacking = c.has(density) ? specificHeat : density;
            if (!c.hasListed(material)) {
                throw c.missing(lacking);
            }
            c.warnUnused(given, "halfHeatCapacity", given, lacking, Text.plain(name));
        }
        return sourceOf(c, name).diffusivity;
    }

    private ScalarBuilder strength() {
        return tabulated("sigma_b", Units.MPA, row -> row.strength.getAsDouble())
                .usually(100, 2500)
                .possibleFrom(1)
                .possibleUpTo(10_000)
                .alias("Rm", "UTS", "σв", "σu");
    }

    private ScalarBuilder tabulated(String name, Unit unit, ToDoubleFunction<Material> column) {
        return property(name, unit, c -> unit.toSi(column.applyAsDouble(sourceOf(c, name))));
    }

    private ScalarBuilder property(String name, Unit unit, ToDoubleFunction<Case> rule) {
        return model.step(name, unit, fromTable, rule).above(0).harmlessIfUnused();
    }
}
