package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class TaperedModel {
    private TaperedModel() {}

    static Table table() {
        return new Table("tapered");
    }
}
