package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class WorkpieceModel {
    private WorkpieceModel() {}

    static Table table() {
        return new Table("workpiece");
    }
}
