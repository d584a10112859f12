package org.heatsheet.catalogue.materials;

import org.heatsheet.model.ModelBuilder;
import org.heatsheet.units.Units;

/** What the description of any machining job may hold, and no model of its heat uses. */
final class ShopFloor {
    private ShopFloor() {}

    static void ignoreIn(ModelBuilder model) {
        model.ignores("ambient", Units.CELSIUS, "T0", "Tamb", "Troom", "T∞");
        model.ignores("hardness", Units.NONE, "HB", "HRC", "HV", "BHN");
        model.ignores("roughness", Units.MM, "Ra", "Rz");
        model.namedWithUnit(model.ignores("part_length", Units.MM), "L");
        model.ignoresTexts("coolant", "machine");
    }
}
