package org.heatsheet.cells.call;

import org.heatsheet.text.Text;

/** An argument of a function, as the Function Wizard and the reference describe it. */
public final class Argument {
    /** How often it is given. */
    public enum Use {
        REQUIRED,
        OPTIONAL,
        REPEATED
    }

    public final String name;
    public final Use use;
    public final Text description;

    Argument(String name, Use use, Text description) {
        this.name = name;
        this.use = use;
        this.description = description;
    }
}
