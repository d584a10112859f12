package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class BurnishingModel {
    private BurnishingModel() {}

    static Table table() {
        return new Table("burnishing");
    }
}
