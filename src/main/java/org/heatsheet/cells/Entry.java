package org.heatsheet.cells;

import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.Scalar.TableForm;
import org.heatsheet.model.Text;

/** What a call says about one quantity. Nothing is parsed until it is used, so an overridden entry can do no harm. */
final class Entry {
    final Quantity quantity;
    final Grid values;
    private final String unitInName;
    private final String unitBeside;
    private final boolean mayBeTable;
    private Conversion stated;
    private boolean unitsRead;

    private Entry(Quantity quantity, Grid values, String unitInName, String unitBeside, boolean mayBeTable) {
        this.quantity = quantity;
        this.values = values;
        this.unitInName = unitInName;
        this.unitBeside = unitBeside;
        this.mayBeTable = mayBeTable;
    }

    /** An argument of its own: one value, a sweep, or a table if the quantity takes one. */
    static Entry argument(Quantity quantity, Grid values, String unitInName) {
        return new Entry(quantity, values, unitInName, "", true);
    }

    /** From a block, or from under a header, where each value belongs to one case. */
    static Entry listed(Quantity quantity, Grid values, String unitInName, String unitBeside) {
        return new Entry(quantity, values, unitInName, unitBeside, false);
    }

    boolean isSwept() {
        return values.isRange() && !isTable();
    }

    private boolean isTable() {
        if (!mayBeTable || !values.isRange() || !(quantity instanceof Scalar)) {
            return false;
        }
        TableForm form = ((Scalar) quantity).tableForm();
        // A single column, or a row too long to be one position and its value, is a sweep.
        boolean isLine = values.columns() == 1 || values.rows() == 1 && values.columns() > 2;
        return form == TableForm.GRID || form == TableForm.POSITION_AND_VALUE && !isLine;
    }

    /** Gives the case the value that this entry has at one place of the sweep. */
    void giveTo(Case c, int row, int column) {
        if (isTable()) {
            c.give((Scalar) quantity, TableReader.read((Scalar) quantity, values, unitInName));
        } else if (quantity instanceof Choice) {
            c.give((Choice<?>) quantity, filled(values.broadcast(row, column)).word());
        } else {
            c.give((Scalar) quantity, number(values.broadcast(row, column)));
        }
    }

    /** Refuses a bad unit once for the whole call, rather than in every place of a sweep. */
    void readUnits() {
        if (!unitsRead && quantity instanceof Scalar) {
            for (String unit : new String[] {unitInName, unitBeside}) {
                if (!Conversion.statesNoUnit(unit)) {
                    stated = Conversion.of(quantity, unit).agreeingWith(stated, quantity);
                }
            }
        }
        unitsRead = true;
    }

    /** In the quantity's cell unit. */
    double number(Cell cell) {
        readUnits();
        if (cell.isNumber()) {
            return stated == null ? cell.number() : stated.apply(cell.number());
        }
        TypedNumber typed = typedNumber(quantity, filled(cell));
        Conversion conversion = typed.unit.isEmpty()
                ? stated
                : Conversion.of(quantity, typed.unit).agreeingWith(stated, quantity);
        return conversion == null ? typed.value : conversion.apply(typed.value);
    }

    /** The number in a text cell, or a refusal that speaks of {@code name}. */
    static TypedNumber typedNumber(Text name, Cell cell) {
        TypedNumber typed = TypedNumber.parse(cell.text());
        if (typed == null) {
            throw Messages.refusal("notNumber", name, cell.shown());
        }
        if (typed.ambiguous) {
            throw Messages.refusal(
                    "ambiguousNumber", name, cell.shown(), Text.exact(1000 * typed.value), Text.exact(typed.value));
        }
        return typed;
    }

    private Cell filled(Cell cell) {
        if (cell.isBlank()) {
            throw Messages.refusal("blankValue", quantity, quantity.meaning());
        }
        return cell;
    }
}
