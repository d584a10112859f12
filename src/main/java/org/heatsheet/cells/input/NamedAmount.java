package org.heatsheet.cells.input;

import java.util.Optional;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.text.Spelling;

/** A row of name, value and unit that speaks of any quantity without giving it: a tolerance, or a student's answer. */
public final class NamedAmount {
    public final Quantity quantity;
    public final Cell value;
    private final Label label;
    private final String unitBeside;

    private NamedAmount(Label label, Cell value, String unitBeside) {
        quantity = label.quantity;
        this.label = label;
        this.value = value;
        this.unitBeside = unitBeside;
    }

    /** {@code range} with its names down the first column, though they may have stood along its first row. */
    public static Grid upright(Model model, Grid range) {
        boolean sideways = range.rows() > 1
                && range.columns() > 1
                && isName(model, range.at(0, 1))
                && TypedNumber.isAmount(withoutPlusMinus(range.at(1, 1)))
                && !isName(model, range.at(1, 0));
        boolean oneColumn = range.columns() == 1 && TypedNumber.isAmount(withoutPlusMinus(range.at(1, 0)));
        return sideways || oneColumn ? range.transposed() : range;
    }

    /** Empty for a title, a header, or a row with no value. */
    public static Optional<NamedAmount> read(Model model, Grid block, int row) {
        Cell name = block.at(row, 0);
        Cell value = block.at(row, 1);
        Cell unit = block.at(row, 2);
        if (value.isBlank()) {
            JoinedCells.find(model, TypedCell.of(model, name), true).ifPresent(JoinedCells::refuse);
            if (TypedNumber.isAmount(unit)) {
                throw CellTexts.refusal("numberForUnit", name.shown(), unit.shown());
            }
            return Optional.empty();
        }
        boolean isHeader = TypedCell.of(model, value).heading == HeadingWord.VALUE
                || !isName(model, name) && TypedNumber.isHeading(withoutPlusMinus(value));
        if (isHeader || TypedCell.of(model, name).heading == HeadingWord.SERIAL) {
            return Optional.empty();
        }
        if (name.isBlank() || name.isNumber()) {
            throw CellTexts.refusal("valueWithoutName", value.shown());
        }
        if (unit.isNumber()) {
            throw CellTexts.refusal("numberForUnit", name.shown(), unit.shown());
        }
        String stated = unit.isBlank() ? TypedNumber.unitOf(withoutPlusMinus(value)) : unit.word();
        Label label = LabelReader.require(model, name.text(), false, stated);
        return Optional.of(new NamedAmount(label.beyondDoubt(), value, unit.word()));
    }

    private static boolean isName(Model model, Cell cell) {
        return TypedCell.of(model, cell).label != null;
    }

    /** In the quantity's cell unit. */
    public double number() {
        Entry entry = Entry.mentioned(label, value, unitBeside);
        return entry.likely(entry.number(value), entry.hasUnit(value));
    }

    /** The number as it stands, whatever its unit. A leading ± is passed over. */
    public double figure() {
        return value.isNumber() ? value.number() : typed().value;
    }

    /** The units stated in the value's text, beside it and in the name; any of them may be empty. */
    public String[] units() {
        return new String[] {value.isNumber() ? "" : typed().unit, unitBeside, label.unit};
    }

    private TypedNumber typed() {
        return Entry.typedNumber(quantity, withoutPlusMinus(value));
    }

    private static Cell withoutPlusMinus(Cell cell) {
        return cell.isNumber() ? cell : Cell.of(Spelling.trim(cell.text()).replaceFirst("^(±|\\+/?-)", ""));
    }
}
