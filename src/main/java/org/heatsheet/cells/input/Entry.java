package org.heatsheet.cells.input;

import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.input.Provenance.Place;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.Scalar.TableForm;
import org.heatsheet.model.names.NameMatch.Basis;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;
import org.heatsheet.units.Conversion;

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

    /** Why other inputs of its call may be missing; else null. */
    private final Text causeOfMissing;

    private Entry(Entry entry, Place place, Text causeOfMissing) {
        this.place = place;
        unitBeside = entry.unitBeside;
        quantity = entry.quantity;
        values = entry.values;
        label = entry.label;
        mayBeTable = entry.mayBeTable;
        stated = entry.stated;
        badUnit = entry.badUnit;
        this.causeOfMissing = causeOfMissing;
    }

    private Entry(Label label, Grid values, String unitBeside, boolean mayBeTable) {
        causeOfMissing = null;
        place = Place.FIRST;
        this.unitBeside = unitBeside;
        this.label = label;
        quantity = label.quantity;
        this.values = values;
        this.mayBeTable = mayBeTable;
        Conversion conversion = null;
        Text fault = null;
        try {
            conversion = quantity instanceof Scalar ? agreed(agreed(null, label.unit), unitBeside) : null;
        } catch (Refusal refusal) {
            fault = withDoubt(refusal.reason());
        }
        stated = conversion;
        badUnit = fault;
    }

    private Conversion agreed(Conversion earlier, String unit) {
        return Conversion.statesNoUnit(unit) ? earlier : label.conversion(unit).agreeingWith(earlier, quantity);
    }

    /** An argument of its own: one value, a sweep, or a table if the quantity takes one. */
    public static Entry argument(Quantity quantity, Grid values, String unitInName) {
        return new Entry(exact(quantity, unitInName), values, "", true);
    }

    static Entry argument(Label label, Grid values) {
        return new Entry(givable(label, values, ""), values, "", true);
    }

    /** From a block, or from under a header, where each value belongs to one case. */
    public static Entry listed(Quantity quantity, Grid values, String unitInName, String unitBeside) {
        return new Entry(exact(quantity, unitInName), values, unitBeside, false);
    }

    static Entry listed(Label label, Grid values, String unitBeside) {
        return new Entry(givable(label, values, unitBeside), values, unitBeside, false);
    }

    /** A value that is spoken of but not given, so it may be a result's. */
    static Entry mentioned(Label label, Cell value, String unitBeside) {
        return new Entry(label, Grid.of(value), unitBeside, false);
    }

    private static Label exact(Quantity quantity, String unit) {
        return Label.of(quantity, quantity.name(), Basis.SYMBOL).withUnit(unit);
    }

    private static Label givable(Label label, Grid values, String unitBeside) {
        return (label.ifSmall == null ? label : settled(label, values.first(), unitBeside)).sound();
    }

    /** Of the two quantities that a name such as nu may mean, the one that the unit or the value's size points to. */
    static Label settled(Label label, Cell value, String unitBeside) {
        Scalar small = label.ifSmall;
        if (small == null) {
            return label;
        }
        TypedNumber typed = value.isNumber() ? null : TypedNumber.parse(value.text());
        for (String unit : new String[] {label.unit, unitBeside, typed == null ? "" : typed.unit}) {
            if (Conversion.exists(small.unit(), unit)) {
                return label.takenFor(small, Basis.SYMBOL);
            }
        }
        double size = typed == null ? value.number() : typed.value;
        String key = Spelling.foldKeepingCase(label.name);
        boolean isSmall = size > 0
                && small.aliasesOfSmallValues().entrySet().stream()
                        .anyMatch(alias ->
                                Spelling.foldKeepingCase(alias.getKey()).equals(key) && size < alias.getValue());
        return isSmall ? label.takenFor(small, Basis.GUESS) : label;
    }

    Entry explainingMissing(Text cause) {
        return new Entry(this, place, cause);
    }

    Entry at(Place where) {
        return new Entry(this, where, causeOfMissing);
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

    /** Gives the case the value that this entry has at one place of the sweep. */
    public void giveTo(Case c, int row, int column) {
        if (isTable()) {
            giveTable(c, (Scalar) quantity);
        } else if (quantity instanceof Choice) {
            c.give((Choice<?>) quantity, filled(values.broadcast(row, column)).word());
        } else {
            c.give((Scalar) quantity, likely(number(values.broadcast(row, column))));
        }
        if (causeOfMissing != null) {
            c.explainMissing(causeOfMissing);
        }
        if (label.doubt != null) {
            c.doubt(
                    quantity,
                    withDoubt(CellTexts.get("name.taken", Text.quoted(label.name), quantity, quantity.meaning())));
        }
    }

    private void giveTable(Case c, Scalar scalar) {
        double[][] rows = TableReader.read(scalar, values, label.unit);
        boolean isGrid = scalar.tableForm() == TableForm.GRID;
        for (double[] row : rows) {
            for (int column = isGrid ? 0 : 1; column < row.length; column++) {
                likely(row[column]);
            }
        }
        c.give(scalar, rows);
        if (values.rows() == 1 || values.columns() == 1) {
            c.doubt(scalar, CellTexts.get("sweepAsGrid", scalar));
        }
    }

    /** A guess at the name stands only if the value, in the cell unit, is usual for that quantity. */
    double likely(double value) {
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
        Text help = label.doubt == null ? scalar.withSlips(complaint, value) : withDoubt(complaint);
        throw new Refusal(
                scalar.range().contains(value) ? Text.sentences(help, CellTexts.get("name.insist", scalar)) : help);
    }

    /** For a guess that a later entry overrides. */
    void requireLikelyGuess() {
        if (quantity instanceof Scalar && !isTable() && TypedNumber.isAmount(values.first())) {
            likely(number(values.first()));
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
