package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class GrindingModel {
    private GrindingModel() {}

    static Table table() {
        return new Table("grinding");
    }
}
