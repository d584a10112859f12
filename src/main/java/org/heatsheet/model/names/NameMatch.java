package org.heatsheet.model.names;

import org.heatsheet.model.Quantity;

/** The quantity that a typed name stands for, and on what grounds. */
public final class NameMatch {
    /** What was typed. */
    public enum Basis {
        /** Its name or an alias, in Latin, Greek or look-alike letters. */
        SYMBOL,
        WORDS,
        /** A symbol that words confirm. */
        BOTH,
        /** A symbol in another letter case, which may as well be some other book's symbol for something else. */
        GUESS
    }

    public final Quantity quantity;
    public final Basis basis;

    NameMatch(Quantity quantity, Basis basis) {
        this.quantity = quantity;
        this.basis = basis;
    }
}
