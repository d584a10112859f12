package org.heatsheet.cells.input;

import org.heatsheet.cells.Cell;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.text.TextMemory;
import org.heatsheet.units.Conversion;
import org.heatsheet.units.UnitParser;

/** All that a cell may be, seen alone. An s is a name and a unit; its place in the range decides which. */
final class TypedCell {
    private static final TextMemory<Model, TypedCell> KNOWN = new TextMemory<>();
    private static final TypedCell BLANK = new TypedCell(Cell.BLANK);

    final Cell cell;
    /** Trimmed; empty for a number. */
    final String text;
    /** A number, as such or as text with or without a unit. */
    final boolean isAmount;

    final boolean startsWithNumber;
    /** One of the words that an input of the model may be. */
    final boolean isWord;

    final boolean isUnit;
    /** Blank, or a mark that stands for nothing, such as a dash. */
    final boolean isFiller;
    /** Null if it names nothing. */
    final Label label;
    /** Null if it is no heading. */
    final HeadingWord heading;

    private TypedCell(Cell numberOrBlank) {
        cell = numberOrBlank;
        text = "";
        isAmount = cell.isNumber();
        startsWithNumber = isAmount;
        isFiller = !isAmount;
        isWord = false;
        isUnit = false;
        label = null;
        heading = null;
    }

    private TypedCell(Model model, Cell typed) {
        cell = typed;
        text = typed.word();
        isUnit = UnitParser.isUnit(text);
        startsWithNumber = !isUnit && !TypedNumber.isHeading(typed);
        isAmount = startsWithNumber && TypedNumber.isAmount(typed);
        isWord = model.quantities().stream().anyMatch(this::isWordOf);
        isFiller = !isAmount && !isWord && (Conversion.statesNoUnit(text) || "=".equals(text) || ":".equals(text));
        Label found = isAmount || isFiller ? null : LabelReader.find(model, text, true, "");
        label = found != null && isWord && found.isInWords() ? null : found;
        heading = label != null || isAmount || isWord ? null : HeadingWord.of(text);
    }

    static TypedCell of(Model model, Cell cell) {
        if (cell.isNumber()) {
            return new TypedCell(cell);
        }
        return cell.isBlank() ? BLANK : KNOWN.get(model, cell.text(), text -> new TypedCell(model, cell));
    }

    boolean isBlank() {
        return this == BLANK;
    }

    boolean isText() {
        return !isFiller && !isAmount;
    }

    boolean isValue() {
        return isAmount || isWord;
    }

    boolean isWordOf(Quantity quantity) {
        return quantity instanceof Choice && ((Choice<?>) quantity).words().indexOf(cell.word()) >= 0;
    }

    boolean names(Quantity quantity) {
        return label != null && label.quantity == quantity;
    }

    /** Whether it names something of the model and no more, unlike the prose "V, s and t". */
    boolean isPlainLabel() {
        return label != null && !label.quantity.isStray() && (label.unit.isEmpty() || UnitParser.isUnit(label.unit));
    }
}
