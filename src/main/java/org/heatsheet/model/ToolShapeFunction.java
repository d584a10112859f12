package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class ToolShapeFunction {
    private ToolShapeFunction() {}

    static Table table() {
        return new Table("toolShape");
    }
}
