package org.heatsheet.model;

import static org.heatsheet.model.Unit.NONE;

import org.heatsheet.machining.BandSource;
import org.heatsheet.machining.FastSource;
import org.heatsheet.machining.FluxLaw;

/** The dimensionless fields of the fast source and the band source, as positional functions. */
final class SourceFunctions {
    private final Table table = new Table(MovingSourceInputs.BUNDLE);

    private final Scalar psi = table.input("psi", NONE).sample(0.8);
    private final Scalar nu = table.input("nu", NONE).atLeast(0).sample(0.05);
    private final Scalar peclet =
            MovingSourceInputs.asPeclet(table.input("Pe", NONE)).sample(40);
    private final Choice<FluxLaw.Shape> shape = table.choice("law", FluxLaw.Shape.UNIFORM);
    private final Scalar concentration = MovingSourceInputs.addConcentration(table);
    private final Derived<FluxLaw> law = MovingSourceInputs.law(table, shape, concentration);

    private final Scalar fast = table.result(
            "F",
            NONE,
            "½∫ f(u)·exp(−Pe·nu² / (4·(psi − u))) / √(psi − u) du",
            c -> FastSource.shape(c.get(psi), c.get(nu), c.get(peclet), c.get(law)));
    private final Scalar band = table.result(
            "B",
            NONE,
            "∫ f(u)·exp(Pe·(psi − u)/2)·K₀(Pe·√((psi − u)² + nu²)/2) du",
            c -> BandSource.shape(c.get(psi), c.get(nu), c.get(peclet), c.get(law)));

    private SourceFunctions() {
        table.positional("FAST_SOURCE", fast, psi, nu, peclet, shape, concentration);
        table.positional("BAND_SOURCE", band, psi, nu, peclet, shape, concentration);
        table.cost((c, asked) -> Cost.each(asked == band ? 20 : 5));
    }

    static Table table() {
        return new SourceFunctions().table;
    }
}
