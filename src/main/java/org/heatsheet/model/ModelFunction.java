package org.heatsheet.model;

import java.util.Collections;
import java.util.List;

/** A cell function of a table: either {@code (which; inputs…)}, or a fixed list of arguments with one result. */
public final class ModelFunction {
    private final String name;
    private final Texts texts;
    private final List<Quantity> arguments;
    private final Words<Scalar> results = new Words<>();

    ModelFunction(String name, Texts texts, List<Quantity> arguments) {
        this.name = name;
        this.texts = texts;
        this.arguments = Collections.unmodifiableList(arguments);
    }

    /** Adds a word for the first argument. The result's own name is accepted too. */
    ModelFunction which(String word, Scalar result) {
        results.add(word, result, result.name());
        return this;
    }

    public String name() {
        return name;
    }

    public Text description() {
        return texts.get(name);
    }

    public boolean isPositional() {
        return !arguments.isEmpty();
    }

    /** The arguments of a positional function. */
    public List<Quantity> arguments() {
        return arguments;
    }

    /** What {@code which} may be; a positional function has one entry. */
    public Words<Scalar> results() {
        return results;
    }
}
