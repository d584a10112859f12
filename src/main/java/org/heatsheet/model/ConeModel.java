package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class ConeModel {
    private ConeModel() {}

    static Table table() {
        return new Table("cone");
    }
}
