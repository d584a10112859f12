package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class InterruptedModel {
    private InterruptedModel() {}

    static Table table() {
        return new Table("interrupted");
    }
}
