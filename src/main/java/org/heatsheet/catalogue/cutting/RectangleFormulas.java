package org.heatsheet.catalogue.cutting;

import org.heatsheet.model.formula.Notation;

/** The closed forms of a steady rectangular source, as products in the notation of steps. */
final class RectangleFormulas {
    /** Half of R(0, 0, 0; 1). */
    static final Notation HALF_AT_EDGE = Notation.closed("(asinh alpha + alpha·asinh(1/alpha))");

    /** Half of R(0.5, 0, 0; 1). */
    static final Notation HALF_AT_MIDDLE = Notation.closed("(asinh(2·alpha) + 2·alpha·asinh(0.5/alpha))");

    /** {@link #OWN} for a square. */
    static final Notation OWN_OF_SQUARE = Notation.closed("K_beta/2π·(asinh 0.5 + asinh 2 − 1/(1 + √5))");

    /** M of a patch whose width over its length is {@code aspect}. */
    static final Notation OWN =
            Notation.closed("K_beta/2π·(asinh(aspect/2) + aspect·asinh(2/aspect) − aspect/(aspect + √(4 + aspect²)))");

    /** R as a sum over the source's four corners. The pieces keep 0/0 out of the source's plane and of its sides. */
    private static final Notation FIELD = Notation.closed(
            "(f(X, alpha − zeta) + f(X, alpha + zeta) + f(L − X, alpha − zeta) + f(L − X, alpha + zeta))"
                    + " | f(p, w) = 0 (p·w = 0); p·asinh(w/√(p² + Y²)) + w·asinh(p/√(w² + Y²))"
                    + " − (0 (Y = 0); Y·atan(p·w/(Y·√(p² + w² + Y²))))");

    static final Notation RAKE_FIELD = FIELD.with("X", "psi").with("Y", "eta").with("L", "1");
    static final Notation FLANK_FIELD = FIELD.with("X", "eta").with("Y", "psi").with("L", "chi");

    private static final Notation ACROSS =
            Notation.closed("K_beta/4π·(f(D, E, W/2) + f(E, W/2, D) + f(W/2, D, E)) / (D·E)"
                    + " | f(p, q, w) = 2p·q·asinh(w/√(p² + q²)) − w²·atan(p·q/(w·√(p² + q² + w²)))");

    private RectangleFormulas() {}

    /** N, from the potential at a corner of a box whose sides are the two lengths and half the width. */
    static Notation across(String length, String neighbour, String width) {
        return ACROSS.with("D", length).with("E", neighbour).with("W", width);
    }
}
