package org.heatsheet.model;

import java.util.function.ToDoubleFunction;

/** A machining model's {@code work} or {@code tool}, and the properties that come from it unless they are given. */
final class MaterialInputs {
    final Choice<Material> material;
    private final Table table;
    private final String suffix;

    private MaterialInputs(Table table, String role, String suffix, String sample) {
        this.table = table;
        this.suffix = suffix;
        material = table.choice(role, Material.named(row -> row.role.equals(role)))
                .optional()
                .sample(sample);
    }

    static MaterialInputs work(Table table) {
        return new MaterialInputs(table, "work", "_w", "steel 45");
    }

    static MaterialInputs tool(Table table) {
        return new MaterialInputs(table, "tool", "_t", "T15K6");
    }

    /** Adds {@code lambda_w} or {@code lambda_t} to the table. */
    Scalar addConductivity() {
        return addProperty("lambda" + suffix, Unit.W_PER_M_K, row -> row.conductivity)
                .offered();
    }

    /** Adds {@code omega_w} or {@code omega_t} to the table. */
    Scalar addDiffusivity() {
        return acceptDiffusivity().offered();
    }

    /** Adds the work material's {@code sigma_b} to the table. */
    Scalar addStrength() {
        return acceptStrength().offered();
    }

    /** For a model that does not use it, so that one block of properties serves every lab. A new block omits it. */
    Scalar acceptDiffusivity() {
        return addProperty("omega" + suffix, Unit.M2_PER_S, row -> row.diffusivity);
    }

    /** As {@link #acceptDiffusivity}, for {@code sigma_b}. */
    Scalar acceptStrength() {
        return addProperty("sigma_b", Unit.MPA, row -> row.strength.getAsDouble());
    }

    private Scalar addProperty(String name, Unit unit, ToDoubleFunction<Material> column) {
        Text meaning = table.texts.get(name);
        return table.step(name, unit, "HEAT_MATERIAL(" + material.name() + ")", c -> {
                    if (!c.has(material)) {
                        throw c.refusal("missingProperty", Text.plain(name), meaning, unit, material);
                    }
                    return unit.toSi(column.applyAsDouble(c.get(material)));
                })
                .above(0);
    }
}
