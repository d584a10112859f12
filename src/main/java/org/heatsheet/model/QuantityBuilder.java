package org.heatsheet.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.heatsheet.model.formula.Symbols;

/** What numbers and words alike are described by. {@code B} is the builder itself. */
public abstract class QuantityBuilder<B> {
    final ModelBuilder model;
    final String name;
    final List<String> aliases = new ArrayList<>();
    String symbol;
    String meaningKey;
    boolean optional;
    boolean harmlessIfUnused;
    boolean listedLast;
    Predicate<Case> isRowOfSteps = c -> true;

    QuantityBuilder(ModelBuilder model, String name) {
        this.model = model;
        this.name = name;
        symbol = Symbols.of(name);
        meaningKey = name;
    }

    abstract B self();

    /** Other symbols for it. Its names in words are texts: see {@link Quantity#phrases}. */
    public final B alias(String... names) {
        Collections.addAll(aliases, names);
        return self();
    }

    /** The course's symbol, where spelling out the name's Greek letters does not give it. */
    public final B symbol(String written) {
        symbol = written;
        return self();
    }

    /** Takes the meaning from another key than the name. */
    public final B meaning(String key) {
        meaningKey = key;
        return self();
    }

    /** It is part of a set, such as a material's properties, so a case that does not use it gets only a note. */
    public final B harmlessIfUnused() {
        harmlessIfUnused = true;
        return self();
    }

    /** Its row of a case block comes after the others, whose places in HEAT_INPUTS saved sheets rely on. */
    public final B listedLast() {
        listedLast = true;
        return self();
    }

    /** Unless it is given, only the working shows it: saved sheets rely on the places of the rows of HEAT_STEPS. */
    public final B workingOnly() {
        return workingOnlyUnless(c -> false);
    }

    public final B workingOnlyUnless(Predicate<Case> hasRow) {
        isRowOfSteps = hasRow;
        return self();
    }

    /** It may be left out, and has no default. Reading it from a case that lacks it is still a refusal. */
    public final B optional() {
        optional = true;
        return self();
    }
}
