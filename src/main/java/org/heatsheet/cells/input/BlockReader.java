package org.heatsheet.cells.input;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.names.NameIndex;
import org.heatsheet.model.names.NameMatch.Basis;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.units.Conversion;
import org.heatsheet.units.UnitParser;

/** Reads a case block row by row. What it does not take for a name, a value or a unit goes to {@link Leftovers}. */
final class BlockReader {
    private static final int MOST_TITLES_KEPT = 8;

    private final BlockLayout block;
    private final TypedGrid cells;
    private final EntryList entries;
    private final Leftovers leftovers;
    private final boolean notesForUnits;
    private final String unitOfValues;
    /** The latest titles, which may state a unit for the rows below. */
    private final List<TypedCell> titles = new ArrayList<>();
    /** The latest text that may head a group of rows. */
    private TypedCell group;

    private BlockReader(BlockLayout block) {
        this.block = block;
        cells = block.cells;
        group = cells.at(TypedGrid.NONE, 0);
        entries = new EntryList(cells.model);
        leftovers = new Leftovers(block, entries);
        notesForUnits = block.hasNotesForUnits();
        unitOfValues = block.unitOfValues();
    }

    static List<Entry> read(TypedGrid range) {
        if (range.columns == 1) {
            Leftovers.checkColumn(range);
        }
        BlockReader reader = new BlockReader(BlockLayout.of(range));
        try {
            for (int row = 0; row < reader.cells.rows; row++) {
                reader.readRow(row);
            }
            reader.leftovers.check();
        } catch (Refusal refusal) {
            throw EntryList.after(reader.entries.all(), refusal);
        }
        return reader.entries.all();
    }

    private void readRow(int row) {
        TypedCell name = block.name(row);
        TypedCell second = cells.at(row, block.secondNames);
        TypedCell value = block.value(row);
        String unit = statedUnit(row);
        LabelReader labels = new LabelReader(cells.model, true, unit);
        Label label = labels.ofBoth(name, second);
        keepGroup(name, second, value.isBlank() && (label == null || label.takesAnyText()));
        if (isSubheading(value, label) || label == null && cells.numbersColumns(row)) {
            return;
        }

        if (label != null && (!value.isBlank() || label.unit.isEmpty() || name.isPlainLabel())) {
            readInput(row, withNotes(row, labels.under(group, label), labels));
        } else {
            readOther(row, unit);
        }
    }

    private void readOther(int row, String unit) {
        refuseOtherHeader(row);
        TypedCell name = block.name(row);
        TypedCell value = block.value(row);
        TypedCell caption = name.isFiller ? cells.at(row, block.secondNames) : name;
        if (!value.isFiller && !isCaption(caption, unit) && !(block.isHeader(row) && !isNearMiss(caption))) {
            readUnnamed(row, caption, value);
        }
        if (name.isAmount
                && cells.countInRow(row, TypedCell::isValue) + cells.countInRow(row, c -> c.label != null) > 1) {
            JoinedCells.refuseInRow(cells, row);
            throw CellTexts.refusal("valueWithoutName", name.cell.shown());
        }
        keepTitle(cells.after(row, -1));
    }

    private void keepGroup(TypedCell name, TypedCell second, boolean isTitle) {
        if (isTitle && name.isText()) {
            group = name;
        } else if (second.label != null && second.label.takesAnyText()) {
            group = second;
        }
    }

    private String statedUnit(int row) {
        String inValue = TypedNumber.unitOf(block.value(row).cell);
        String beside = UnitSuffix.withoutPreposition(cells.at(row, block.units).text);
        return UnitParser.isUnit(inValue) ? inValue : UnitParser.isUnit(beside) ? beside : unitOfValues;
    }

    /** "Tool | Value" or "Material | Description" names no material. */
    private static boolean isSubheading(TypedCell value, Label label) {
        return value.heading == HeadingWord.VALUE
                || label != null
                        && label.takesAnyText()
                        && value.heading != null
                        && value.heading != HeadingWord.SERIAL;
    }

    /** A header further down that puts the values elsewhere starts a block of its own. */
    private void refuseOtherHeader(int row) {
        for (int column = 0; column < cells.columns && !entries.all().isEmpty(); column++) {
            if (cells.at(row, column).heading == HeadingWord.VALUE && block.value(row).heading != null) {
                throw CellTexts.refusal(
                        "secondHeader", cells.at(row, column).cell.shown());
            }
        }
    }

    private static boolean isCaption(TypedCell cell, String unit) {
        return cell.heading == HeadingWord.SERIAL && !HeadingWord.isUnit(unit) || cell.heading == HeadingWord.NOTE;
    }

    private boolean isNearMiss(TypedCell cell) {
        return cell.isText()
                && cell.heading == null
                && NameIndex.of(cells.model).isNearMiss(cell.text);
    }

    /** A text with no name beside it is a title. */
    private void readUnnamed(int row, TypedCell caption, TypedCell value) {
        JoinedCells.refuseInRow(cells, row);
        if (caption.isText()) {
            TypedCell second = cells.at(row, block.secondNames);
            Label unknown = LabelReader.unknown(cells.model, isNearMiss(second) ? second.text : caption.text, true);
            take(row, Entry.listed(unknown, Grid.of(value.cell), ""));
        } else if (value.isValue() && !caption.isAmount) {
            throw CellTexts.refusal("valueWithoutName", value.cell.shown());
        }
    }

    private void keepTitle(TypedCell title) {
        if (title.isText()) {
            titles.add(0, title);
            titles.subList(Math.min(titles.size(), MOST_TITLES_KEPT), titles.size())
                    .clear();
        }
    }

    private void readInput(int row, Label named) {
        TypedCell value = block.value(row);
        boolean isChoice = named.quantity instanceof Choice;
        refuseSecondValue(row, named);
        if (value.isBlank() || isChoice && (value.cell.isNoWord() || value.isFiller && named.takesAnyText())) {
            leftovers.takeRow(row, named.quantity, false);
            return;
        }
        if (named.takesAnyText() && !value.isWord && value.isPlainLabel() && !value.label.isGuess()) {
            throw CellTexts.refusal("nameForValue", named.quantity, value.cell.shown());
        }
        take(row, isChoice ? Entry.listed(named, Grid.of(value.cell), "") : amount(row, named));
    }

    private void take(int row, Entry entry) {
        entries.add(entry.at(cells.place(row, block.values)));
        leftovers.takeRow(row, entry.quantity, true);
    }

    private Entry amount(int row, Label named) {
        TypedCell value = block.value(row);
        TypedCell unitCell = cells.at(row, block.units);
        String unit = notesForUnits && !unitCell.isUnit ? "" : unitCell.text;
        Label label = named.withUnit(unitOfValues);
        if (label.unit.isEmpty()
                && Conversion.statesNoUnit(unit)
                && value.isAmount
                && TypedNumber.unitOf(value.cell).isEmpty()
                && !label.quantity.isStray()) {
            label = withUnitFromNotes(row, label);
        }
        return Entry.listed(label, Grid.of(value.cell), UnitSuffix.withoutPreposition(unit));
    }

    /** A number next to the value is another case, or the half of a number that was split at its decimal comma. */
    private void refuseSecondValue(int row, Label label) {
        int next = block.values + 1;
        TypedCell unit = cells.at(row, block.units);
        TypedCell beside = cells.at(row, next);
        boolean isOwnColumn = next == block.names
                || block.heading(next) == HeadingWord.NOTE
                || block.heading(block.values) == HeadingWord.VALUE
                        && block.hasHeading(next)
                        && block.heading(next) != HeadingWord.VALUE;
        boolean unitIsNumber = unit.cell.isNumber()
                && !notesForUnits
                && !(unit.cell.number() == 1 && block.heading(block.units) == HeadingWord.UNIT);
        boolean isSecond = next != block.units && beside.isAmount || beside.isWordOf(label.quantity);
        if (unitIsNumber || isSecond && !isOwnColumn && !block.value(row).isBlank()) {
            throw CellTexts.refusal(
                    "numberForUnit",
                    Text.about(label.quantity.name(), Text.quoted(label.name)),
                    (unitIsNumber ? unit : beside).cell.shown());
        }
    }

    /** A meaning among the notes bears a guess out, or casts doubt on the name. */
    private Label withNotes(int row, Label label, LabelReader labels) {
        for (int column = block.values + 1; column < cells.columns && label.quantity instanceof Scalar; column++) {
            // In a new case block, the range follows the meaning.
            String text =
                    column == block.names ? "" : cells.at(row, column).text.split(";", 2)[0];
            Label note = TypedCell.of(cells.model, Cell.of(text)).label;
            if (note == null
                    || !note.isInWords()
                    || !(note.quantity instanceof Scalar)
                    || cells.at(row, column).isUnit) {
                continue;
            }
            if (note.quantity == label.quantity || labels.describes(note.name, label)) {
                return label.takenFor(label.quantity, Basis.BOTH);
            }
            if (note.unit.isEmpty() && !note.quantity.isStray()) {
                return label.withDoubt(CellTexts.get("name.noteDisagrees", Text.quoted(note.name), note.quantity));
            }
        }
        return label;
    }

    /** For a row that states no unit. One that stands alone in a cell is read; one in prose raises a doubt. */
    private Label withUnitFromNotes(int row, Label label) {
        List<TypedCell> prose = new ArrayList<>();
        Label read = label;
        for (int column = 0; column < cells.columns; column++) {
            TypedCell note = cells.at(row, column);
            if (!note.isText() || column == block.names || column == block.secondNames) {
                continue;
            }
            String unit = note.names(label.quantity) ? note.label.unit : UnitSuffix.withoutPreposition(note.text);
            if (!label.takesUnit(unit)) {
                prose.add(note);
            } else if (cells.at(row, column - 1).isAmount && column - 1 > block.values) {
                // It may be the unit of that other number.
                read = read.doubtingUnit(unit, note);
            } else {
                read = read.withUnit(unit);
            }
        }
        if (!read.unit.isEmpty()) {
            return read;
        }
        prose.addAll(titles);
        for (TypedCell note : prose) {
            String unit = UnitSuffix.ofKind(note.text, label.quantity.unit());
            if (!unit.isEmpty()) {
                return read.doubtingUnit(unit, note);
            }
        }
        return read;
    }
}
