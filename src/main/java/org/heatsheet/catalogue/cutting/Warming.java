package org.heatsheet.catalogue.cutting;

import org.heatsheet.machining.Rectangle;
import org.heatsheet.model.Case;
import org.heatsheet.model.formula.Notation;

/** How the time since the cut began enters the tool's coefficients and shapes. By default it does not. */
interface Warming {
    Warming STEADY = new Warming() {};

    /** The Fourier number, on the rake contact's length, at which the integrals are taken. */
    default double fourier(Case c) {
        return Rectangle.STEADY;
    }

    /** What each coefficient and shape is then multiplied by. */
    default double factor(Case c) {
        return 1;
    }

    /** How a step reads in this case. {@code steady} is its closed form, a product, and {@code integral} names R. */
    default Notation write(Case c, Notation steady, String integral) {
        return steady;
    }
}
