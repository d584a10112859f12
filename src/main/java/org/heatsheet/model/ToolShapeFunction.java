package org.heatsheet.model;

import static org.heatsheet.model.Unit.NONE;

import org.heatsheet.machining.Rectangle;

/** TOOL_SHAPE: the dimensionless field of the rake source or the flank source. */
final class ToolShapeFunction {
    private final Table table = new Table("toolShape");

    private final Scalar source =
            table.input("source", NONE).between(1, 2).whole().sample(1);
    private final Scalar psi = table.input("psi", NONE).sample(0.5);
    private final Scalar eta = table.input("eta", NONE).sample(0);
    private final Scalar zeta = table.input("zeta", NONE).sample(0);
    private final Scalar halfWidth = table.input("alpha", NONE).above(0).sample(1);
    // The rake source ignores it, so a blank cell that stands in for it there is no error.
    private final Scalar wearRatio =
            table.input("chi", NONE).above(0).optional().checkedWhenUsed();
    private final Scalar fourier = table.input("Fo", NONE).above(0).optional();
    private final Scalar shape = table.result("T", NONE, "R(psi, eta, zeta; 1); R(eta, psi, zeta; chi)", this::shape);

    private ToolShapeFunction() {
        table.solves(shape);
        table.cost((c, asked) -> Cost.each(c.has(fourier) ? 15 : 3));
        table.positional("TOOL_SHAPE", shape, source, psi, eta, zeta, halfWidth, wearRatio, fourier);
    }

    static Table table() {
        return new ToolShapeFunction().table;
    }

    private double shape(Case c) {
        double time = c.has(fourier) ? c.get(fourier) : Rectangle.STEADY;
        return c.whole(source) == 1
                ? Rectangle.at(c.get(psi), c.get(eta), c.get(zeta), 1, c.get(halfWidth), time)
                : Rectangle.at(c.get(eta), c.get(psi), c.get(zeta), c.get(wearRatio), c.get(halfWidth), time);
    }
}
