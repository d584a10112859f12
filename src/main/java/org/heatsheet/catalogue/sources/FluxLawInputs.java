package org.heatsheet.catalogue.sources;

import static org.heatsheet.units.Units.NONE;

import java.math.BigDecimal;
import java.math.MathContext;
import org.heatsheet.machining.FastSource;
import org.heatsheet.machining.FluxLaw;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Derived;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;

/** The inputs {@code law} and {@code k0}, and the closed forms of a fast source that depend on them. */
final class FluxLawInputs {
    /** Ends a formula that uses G(s): the field of a uniform source that began s lengths ahead and has no end. */
    static final String ENDLESS_SOURCE = " | G(s) = 0 (s ≤ 0); √s·exp(−d/s) − √(π·d)·erfc(√(d/s)) | d = Pe·nu²/4";

    static final String UNIFORM_FIELD = "G(psi) − G(psi − 1)" + ENDLESS_SOURCE;

    /** A formula with such a constant still holds to 1E-9. */
    private static final MathContext CONSTANT_DIGITS = new MathContext(11);

    private static final String LEADING_PEAK =
            "min(1, " + constant(FastSource.peakPosition(FluxLaw.of(FluxLaw.Shape.LEADING, 1))) + "/√k0)";

    final Choice<FluxLaw.Shape> shape;
    final Scalar concentration;
    private final Derived<FluxLaw> law;

    FluxLawInputs(ModelBuilder model) {
        shape = model.choice("law", FluxLaw.Shape.UNIFORM).add();
        concentration = model.input("k0", NONE)
                .between(0, FluxLaw.MOST_CONCENTRATION)
                .zeroIsOwnCase()
                .usually(0, 30)
                .byDefault(FluxLaw.USUAL_CONCENTRATION)
                .symbol("k₀")
                .add();
        // A uniform law leaves k0 unread, so the worked solution omits it.
        law = model.derived(
                FluxLaw.class,
                c -> c.get(shape) == FluxLaw.Shape.UNIFORM
                        ? FluxLaw.UNIFORM
                        : FluxLaw.of(c.get(shape), c.get(concentration)));
    }

    /** The value of an integral that depends on no input, for a formula. */
    static String constant(double value) {
        return Notation.number(new BigDecimal(value, CONSTANT_DIGITS).doubleValue());
    }

    FluxLaw of(Case c) {
        return c.get(law);
    }

    boolean isUniform(Case c) {
        return of(c) == FluxLaw.UNIFORM;
    }

    String meanFormula(Case c) {
        return isUniform(c) ? "1" : "√π·erf(√k0) / (2√k0)";
    }

    String peakPositionFormula(Case c) {
        return isUniform(c) || c.get(shape) == FluxLaw.Shape.TRAILING ? "1" : LEADING_PEAK;
    }

    /** {@code integral} names the field under a bell, which has no closed form. */
    Notation field(Case c, String integral) {
        return isUniform(c) ? Notation.closed(UNIFORM_FIELD) : Notation.open(integral);
    }
}
