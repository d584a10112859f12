package org.heatsheet.model;

/** An empty table: this model is not built yet. */
final class MathieuFunctions {
    private MathieuFunctions() {}

    static Table table() {
        return new Table("mathieu");
    }
}
