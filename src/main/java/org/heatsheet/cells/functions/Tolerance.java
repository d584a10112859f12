package org.heatsheet.cells.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Limits;
import org.heatsheet.cells.input.NamedAmount;
import org.heatsheet.model.Case;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Model;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.Sensitivity;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;
import org.heatsheet.units.Conversion;

/** How far an input or a step may be off: a share of its value, or an amount in its cell unit. */
final class Tolerance {
    final Scalar quantity;
    private final double size;
    private final boolean relative;

    private Tolerance(Scalar quantity, double size, boolean relative) {
        this.quantity = quantity;
        this.size = size;
        this.relative = relative;
    }

    /** A block of name, value and unit, upright or sideways. */
    static List<Tolerance> read(Model model, Grid range) {
        Limits.requireReadable(range);
        Grid block = NamedAmount.upright(model, range);
        List<Tolerance> tolerances = new ArrayList<>();
        for (int row = 0; row < block.rows(); row++) {
            NamedAmount.read(model, block, row).map(Tolerance::of).ifPresent(tolerance -> {
                if (tolerances.stream().anyMatch(other -> other.quantity == tolerance.quantity)) {
                    throw CellTexts.refusal("tolerance.twice", tolerance.quantity);
                }
                tolerances.add(tolerance);
            });
        }
        if (tolerances.isEmpty()) {
            throw CellTexts.refusal("tolerance.none");
        }
        return tolerances;
    }

    private static Tolerance of(NamedAmount row) {
        if (!(row.quantity instanceof Scalar)) {
            throw CellTexts.refusal("tolerance.ofWord", row.quantity);
        }
        double figure = row.figure();
        if (!(figure >= 0 && Double.isFinite(figure))) {
            throw CellTexts.refusal("tolerance.negative", row.quantity, row.value.shown());
        }
        String[] units = row.units();
        // A name's unit, as in "V, m/s", is that of a bare amount; it does not forbid a percentage beside it.
        String unit = units[0].isEmpty() ? units[1].isEmpty() ? units[2] : units[1] : units[0];
        Tolerance tolerance = of((Scalar) row.quantity, figure, unit);
        if (!units[0].isEmpty() && !Conversion.statesNoUnit(units[1])) {
            Tolerance beside = of((Scalar) row.quantity, figure, units[1]);
            if (beside.relative != tolerance.relative || Math.abs(beside.size - tolerance.size) > 1e-12 * beside.size) {
                throw CellTexts.refusal("tolerance.twoUnits", row.quantity, Text.quoted(unit), Text.quoted(units[1]));
            }
        }
        return tolerance;
    }

    private static Tolerance of(Scalar quantity, double figure, String unit) {
        if ("%".equals(unit)) {
            return new Tolerance(quantity, figure / 100, true);
        }
        String word = Spelling.fold(unit).replace(".", "");
        if ("abs".equals(word) || Spelling.fold("абс").equals(word)) {
            return new Tolerance(quantity, figure, false);
        }
        if (Conversion.statesNoUnit(unit)) {
            throw CellTexts.refusal("tolerance.bare", quantity, Text.exact(figure));
        }
        // A tolerance is a difference, so the zero of a temperature scale does not enter.
        Conversion conversion = Conversion.of(quantity, quantity.unit(), unit);
        return new Tolerance(quantity, conversion.apply(figure) - conversion.apply(0), false);
    }

    /** The work of the slopes of {@code result} to all of them. */
    static Cost cost(List<Tolerance> tolerances, Case c, Scalar result) {
        return Sensitivity.cost(
                c, result, tolerances.stream().map(one -> one.quantity).collect(Collectors.toList()));
    }

    /** In the quantity's cell unit. */
    double amount(Case c) {
        return relative ? size * Math.abs(c.ask(quantity).number()) : size;
    }

    double slope(Case c, Scalar result) {
        // A share of 0 moves nothing, and a 0 that switches an effect off may have no slope.
        boolean staysZero = amount(c) == 0 && c.ask(quantity).number() == 0;
        return staysZero ? 0 : new Sensitivity(c, result, quantity, amount(c)).slope();
    }
}
