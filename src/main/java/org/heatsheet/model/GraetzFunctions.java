package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class GraetzFunctions {
    private GraetzFunctions() {}

    static Table table() {
        return new Table("graetz");
    }
}
