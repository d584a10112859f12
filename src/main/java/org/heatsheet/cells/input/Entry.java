package org.heatsheet.cells.input;

import java.util.function.Predicate;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Limits;
import org.heatsheet.cells.input.Provenance.Place;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Reading;
import org.heatsheet.model.Remark.Level;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.Scalar.TableForm;
import org.heatsheet.model.names.NameMatch.Basis;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.units.Conversion;
import org.heatsheet.units.Units;

/** What a call says about one quantity. Its value is not refused until it is used, so an overridden one does no harm. */
public final class Entry {
    public final Quantity quantity;
    public final Grid values;
    final Label label;
    final Place place;
    private final String unitBeside;
    private final boolean mayBeTable;
    /** Null if no unit is stated. */
    private final Conversion stated;
    /** Null if the stated units are sound. */
    private final Text badUnit;

    private Entry(Label label, Grid values, String unitBeside, boolean mayBeTable) {
        this.label = label;
        quantity = label.quantity;
        this.values = values;
        this.unitBeside = unitBeside;
        this.mayBeTable = mayBeTable;
        place = Place.FIRST;
        Conversion conversion = null;
        Text fault = null;
        try {
            conversion = quantity instanceof Scalar && !quantity.isStray()
                    ? agreed(agreed(null, label.unit), unitBeside)
                    : null;
        } catch (Refusal refusal) {
            fault = withDoubt(refusal.reason());
        }
        stated = conversion;
        badUnit = fault;
    }

    private Entry(Entry entry, Place place) {
        quantity = entry.quantity;
        values = entry.values;
        label = entry.label;
        unitBeside = entry.unitBeside;
        mayBeTable = entry.mayBeTable;
        stated = entry.stated;
        badUnit = entry.badUnit;
        this.place = place;
    }

    private Conversion agreed(Conversion earlier, String unit) {
        return Conversion.statesNoUnit(unit) ? earlier : label.conversion(unit).agreeingWith(earlier, quantity);
    }

    /** An argument of its own: one value, a sweep, or a table if the quantity takes one. */
    public static Entry argument(Quantity quantity, Grid values, String unitInName) {
        return new Entry(exact(quantity, unitInName), values, "", true);
    }

    static Entry argument(Label label, Grid values) {
        return new Entry(givable(label, values), values, "", true);
    }

    /** From a block, or from under a header, where each value belongs to one case. */
    public static Entry listed(Quantity quantity, Grid values, String unitInName, String unitBeside) {
        return new Entry(exact(quantity, unitInName), values, unitBeside, false);
    }

    static Entry listed(Label label, Grid values, String unitBeside) {
        return new Entry(givable(label, values), values, unitBeside, false);
    }

    /** A value that is spoken of but not given, so it may be a result's. */
    static Entry mentioned(Label label, Cell value, String unitBeside) {
        return new Entry(label, Grid.of(value), unitBeside, false);
    }

    private static Label exact(Quantity quantity, String unit) {
        return Label.of(quantity, quantity.name(), Basis.SYMBOL).withUnit(unit);
    }

    private static Label givable(Label label, Grid values) {
        Label settled = label.settledBy(sample(values));
        return settled.fault == null ? settled : Label.refused(label.name, settled.fault);
    }

    /** The value by which a name is judged. A range that is too large for any use stays unread. */
    static Cell sample(Grid values) {
        return (long) values.rows() * values.columns() > (values.columns() == 1 ? Limits.RESULTS : 2 * Limits.ROWS)
                ? Cell.BLANK
                : values.first();
    }

    Entry at(Place where) {
        return new Entry(this, where);
    }

    /** Beside D, which has the same quantity, a d with the size of a depth is the depth. Else this entry. */
    Entry beside(Entry other, Predicate<Quantity> isGiven) {
        Scalar twin = other.label.isGuess() ? null : label.twin();
        if (twin == null || badUnit != null || !TypedNumber.isAmount(values.first())) {
            return this;
        }
        double value = number(values.first());
        return !twin.isUsual(value) || (twin.isStray() || isGiven.test(twin)) && ((Scalar) quantity).isUsual(value)
                ? this
                : new Entry(label.takenFor(twin, Basis.SYMBOL), values, unitBeside, mayBeTable).at(place);
    }

    /** For one place of a sweep, where the entry is the whole of an argument. */
    public Provenance provenance(int argument, int row, int column) {
        return new Provenance(at(place.in(argument)), row, column);
    }

    String statedUnit() {
        return Conversion.statesNoUnit(unitBeside) ? label.unit : unitBeside;
    }

    public boolean isSwept() {
        return values.isRange() && !isTable();
    }

    boolean isTable() {
        if (!mayBeTable || !values.isRange() || !(quantity instanceof Scalar)) {
            return false;
        }
        TableForm form = ((Scalar) quantity).tableForm();
        // A single column, or a row too long to be one position and its value, is a sweep.
        boolean isLine = values.columns() == 1 || values.rows() == 1 && values.columns() > 2;
        return form == TableForm.GRID || form == TableForm.POSITION_AND_VALUE && !isLine;
    }

    /** What the case must say of this entry, whatever the place of the sweep. */
    public Reading addTo(Reading reading) {
        if (quantity.isStray()) {
            // A question mark asks for what the model cannot give.
            Level level = "?".equals(sample(values).word()) ? Level.REFUSAL : Level.NOTE;
            return label.fault == null
                    ? reading.with(level, quantity.notUsed(label.name))
                    : reading.with(Level.REFUSAL, label.fault);
        }
        Reading all = isTable() && (values.rows() == 1 || values.columns() == 1)
                ? reading.with(Level.WARNING, CellTexts.get("sweepAsGrid", quantity))
                : reading;
        if (label.doubt == null || isPrefilled()) {
            return all;
        }
        return all.with(
                Level.WARNING,
                withDoubt(
                        label.name.equals(quantity.name())
                                ? CellTexts.get("name.exact", quantity, quantity.meaning())
                                : CellTexts.get("name.taken", Text.quoted(label.name), quantity, quantity.meaning())));
    }

    /** As a new case block has it. */
    private boolean isPrefilled() {
        return label.name.equals(quantity.name())
                && stated == null
                && !values.isRange()
                && quantity instanceof Scalar
                && quantity.unit() == Units.NONE
                && ((Scalar) quantity).isShownDefault(TypedNumber.figure(values.first()));
    }

    /** Gives the case the value that this entry has at one place of the sweep. */
    public void giveTo(Case c, int row, int column) {
        if (quantity.isStray()) {
            return;
        }
        if (isTable()) {
            giveTable(c, (Scalar) quantity);
        } else if (quantity instanceof Choice) {
            c.give((Choice<?>) quantity, filled(values.broadcast(row, column)).word());
        } else {
            Cell cell = values.broadcast(row, column);
            boolean withUnit = hasUnit(cell);
            c.give(
                    (Scalar) quantity,
                    likely(number(cell), withUnit),
                    withUnit,
                    label.isInWords() || label.basis == Basis.BOTH);
        }
    }

    boolean hasUnit(Cell cell) {
        return stated != null || !TypedNumber.unitOf(cell).isEmpty();
    }

    private void giveTable(Case c, Scalar scalar) {
        double[][] rows = TableReader.read(scalar, values, label.unit);
        boolean isGrid = scalar.tableForm() == TableForm.GRID;
        for (double[] row : rows) {
            for (int column = isGrid ? 0 : 1; column < row.length; column++) {
                likely(row[column], stated != null);
            }
        }
        c.give(scalar, rows, stated != null);
    }

    /** A guess at the name stands only if the value, in the cell unit, is usual for that quantity. */
    double likely(double value, boolean withUnit) {
        if (!label.isGuess() || ((Scalar) quantity).isUsual(value)) {
            return value;
        }
        Scalar scalar = (Scalar) quantity;
        Text complaint = CellTexts.get(
                "name.unlikely",
                Text.plain(label.name),
                scalar.unit().after(Text.exact(value)),
                scalar,
                scalar.meaning(),
                scalar.usually().orElseGet(() -> scalar.allowed().orElse(CellTexts.get("name.finite"))));
        Text help = label.doubt == null ? scalar.withSlips(complaint, value, withUnit) : withDoubt(complaint);
        throw new Refusal(
                scalar.range().contains(value) ? Text.sentences(help, CellTexts.get("name.insist", scalar)) : help);
    }

    /** For a guess that a later entry overrides. */
    void requireLikelyGuess() {
        if (quantity instanceof Scalar && !quantity.isStray() && !isTable() && TypedNumber.isAmount(values.first())) {
            likely(number(values.first()), hasUnit(values.first()));
        }
    }

    private Text withDoubt(Text text) {
        return label.doubt == null ? text : Text.sentences(text, label.doubt);
    }

    /** Refuses a bad unit once for the whole call, rather than in every place of a sweep. */
    public void requireSoundUnits() {
        if (badUnit != null) {
            throw new Refusal(badUnit);
        }
    }

    /** In the quantity's cell unit. */
    public double number(Cell cell) {
        requireSoundUnits();
        if (cell.isNumber()) {
            return stated == null ? cell.number() : converted(cell.number());
        }
        TypedNumber typed = typedNumber(quantity, filled(cell));
        Conversion conversion =
                typed.unit.isEmpty() ? stated : label.conversion(typed.unit).agreeingWith(stated, quantity);
        return conversion == null ? typed.value : conversion.apply(typed.value);
    }

    /** Calc passes a cell typed as 85% as 0.85, which must not be divided by 100 again. */
    private double converted(double number) {
        double value = stated.apply(number);
        if (number > 0 && number <= 1 && stated.isPercent() && !((Scalar) quantity).isUsual(value)) {
            throw CellTexts.refusal("percentTwice", quantity, Text.exact(number), Text.exact(100 * number));
        }
        return value;
    }

    /** The number in a text cell, or a refusal that speaks of {@code name}. */
    public static TypedNumber typedNumber(Text name, Cell cell) {
        TypedNumber typed = TypedNumber.parse(cell.text());
        if (typed == null) {
            throw CellTexts.refusal("notNumber", name, cell.shown());
        }
        if (typed.ambiguous) {
            throw CellTexts.refusal(
                    "ambiguousNumber", name, cell.shown(), Text.exact(1000 * typed.value), Text.exact(typed.value));
        }
        return typed;
    }

    private Cell filled(Cell cell) {
        if (cell.isBlank()) {
            throw CellTexts.refusal("blankValue", quantity, quantity.meaning());
        }
        return cell;
    }
}
