package org.heatsheet.cells.input;

import java.util.Optional;
import org.heatsheet.cells.Cell;
import org.heatsheet.model.Quantity;

/** One input of a call: what was typed, where its value stands, and what it was taken for. */
public final class Provenance {
    /** Empty if the name is not known, or names something that the model does not use. */
    public final Optional<Quantity> quantity;
    /** As typed, without its unit. In a function with fixed arguments, the argument's name. */
    public final String name;
    /** As typed, so a text may have a unit of its own. Of a table, the first cell. */
    public final Cell value;
    /** As stated in the name or beside the value; else empty. */
    public final String unit;
    /** The argument that holds the value, counted from 0 in the whole call. */
    public final int argument;
    /** The value's row in that argument, from 0. */
    public final int row;

    public final int column;
    /** Whether the whole argument is one table of values. */
    public final boolean isTable;

    private final String subject;

    /** At one place of a sweep. */
    Provenance(Entry entry, int sweepRow, int sweepColumn) {
        isTable = entry.isTable();
        int down = isTable || entry.values.rows() <= 1 ? 0 : sweepRow;
        int along = isTable || entry.values.columns() <= 1 ? 0 : sweepColumn;
        quantity = Optional.of(entry.quantity).filter(taken -> !taken.isStray());
        name = entry.label.name;
        subject = entry.label.fault == null ? quantity.map(Quantity::name).orElse(name) : entry.label.fault.subject();
        value = entry.values.at(down, along);
        unit = entry.statedUnit();
        argument = entry.place.argument;
        row = entry.place.row + (entry.place.turned ? along : down);
        column = entry.place.column + (entry.place.turned ? down : along);
    }

    /** What a remark about this input has as its subject. */
    public String subject() {
        return subject;
    }

    /** Where the first value of an entry stands, and whether its values lie across the argument's. */
    static final class Place {
        static final Place FIRST = new Place(0, 0, 0, false);

        final int argument;
        final int row;
        final int column;
        final boolean turned;

        Place(int argument, int row, int column, boolean turned) {
            this.argument = argument;
            this.row = row;
            this.column = column;
            this.turned = turned;
        }

        Place in(int other) {
            return new Place(other, row, column, turned);
        }
    }
}
