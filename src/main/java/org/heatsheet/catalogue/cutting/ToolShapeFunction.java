package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.NONE;

import org.heatsheet.machining.Rectangle;
import org.heatsheet.model.Case;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;

/** TOOL_SHAPE: the dimensionless field of the rake source or the flank source. */
public final class ToolShapeFunction {
    private final ModelBuilder model = new ModelBuilder("toolShape");

    private final Scalar source = model.input("source", NONE)
            .between(1, 2)
            .whole()
            .sample(1)
            .usually(1, 2)
            .add();
    private final Scalar psi =
            model.input("psi", NONE).sample(0.5).usually(-100, 100).add();
    private final Scalar eta =
            model.input("eta", NONE).sample(0).usually(-100, 100).add();
    private final Scalar zeta =
            model.input("zeta", NONE).sample(0).usually(-100, 100).add();
    private final Scalar halfWidth =
            model.input("alpha", NONE).above(0).sample(1).usually(0.02, 200).add();
    // The rake source ignores it, so a blank cell that stands in for it there is no error.
    private final Scalar wearRatio = model.input("chi", NONE)
            .above(0)
            .optional()
            .checkedWhenUsed()
            .usually(1e-3, 50)
            .add();
    private final Scalar fourier =
            model.input("Fo", NONE).above(0).optional().usually(1e-3, 1e7).add();
    private final Scalar shape = model.result("T", NONE, "", this::shape)
            .notation(this::notation)
            .equation(c -> c.whole(source) == 1 ? "2.4" : "2.5")
            .add();

    private ToolShapeFunction() {
        model.solves(shape);
        model.cost((c, asked) -> Cost.each(c.has(fourier) ? 15 : 3));
        model.positional("TOOL_SHAPE", shape, source, psi, eta, zeta, halfWidth, wearRatio, fourier);
    }

    public static Model define() {
        return new ToolShapeFunction().model.build();
    }

    private Notation notation(Case c) {
        boolean onRake = c.whole(source) == 1;
        if (c.has(fourier)) {
            return Notation.open(onRake ? "R(psi, eta, zeta; 1; Fo)" : "R(eta, psi, zeta; chi; Fo)");
        }
        return onRake ? RectangleFormulas.RAKE_FIELD : RectangleFormulas.FLANK_FIELD;
    }

    private double shape(Case c) {
        double time = c.has(fourier) ? c.get(fourier) : Rectangle.STEADY;
        return c.whole(source) == 1
                ? Rectangle.at(c.get(psi), c.get(eta), c.get(zeta), 1, c.get(halfWidth), time)
                : Rectangle.at(c.get(eta), c.get(psi), c.get(zeta), c.get(wearRatio), c.get(halfWidth), time);
    }
}
