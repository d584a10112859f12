package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class CuttingModel {
    private CuttingModel() {}

    static Table table() {
        return new Table("cutting");
    }
}
