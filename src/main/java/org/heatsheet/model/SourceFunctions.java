package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class SourceFunctions {
    private SourceFunctions() {}

    static Table table() {
        return new Table("sources");
    }
}
