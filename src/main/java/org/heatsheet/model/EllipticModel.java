package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class EllipticModel {
    private EllipticModel() {}

    static Table table() {
        return new Table("elliptic");
    }
}
