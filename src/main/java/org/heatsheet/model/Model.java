package org.heatsheet.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A finished table of quantities, as the cell layer sees it. */
public final class Model {
    final Table table;
    private final NameIndex names;

    Model(Table table) {
        this.table = table;
        this.names = new NameIndex(table);
    }

    public String name() {
        return table.name;
    }

    public Text title() {
        return table.texts.get("title");
    }

    /** False for a table that only serves positional functions, which users cannot name. */
    public boolean isNamed() {
        return table.functions.stream().anyMatch(function -> !function.isPositional());
    }

    public List<Quantity> quantities() {
        return Collections.unmodifiableList(table.quantities);
    }

    /** The rows of a new case block. */
    public List<Quantity> offeredInputs() {
        return table.quantities.stream().filter(Quantity::isOffered).collect(Collectors.toList());
    }

    public List<ModelFunction> functions() {
        return Collections.unmodifiableList(table.functions);
    }

    public NameIndex names() {
        return names;
    }
}
