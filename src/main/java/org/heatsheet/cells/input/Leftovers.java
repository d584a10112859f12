package org.heatsheet.cells.input;

import static org.heatsheet.cells.input.TypedGrid.NONE;

import org.heatsheet.cells.CellTexts;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.names.NameIndex;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;

/**
 * The cells of a block that gave no input. They are titles and notes, unless they look like inputs: a name with an
 * unread value beside or below it, or both in one cell. Those are refused.
 */
final class Leftovers {
    /** From a name to its value there may be a meaning, a symbol, a unit and a few gaps. */
    private static final int FARTHEST_VALUE = 12;

    private final BlockLayout block;
    private final TypedGrid cells;
    private final EntryList entries;
    /** For each row, what it names; null for a title. */
    private final Quantity[] named;
    /** For each row, whether its value was read. */
    private final boolean[] read;

    Leftovers(BlockLayout block, EntryList entries) {
        this.block = block;
        this.entries = entries;
        cells = block.cells;
        named = new Quantity[cells.rows];
        read = new boolean[cells.rows];
    }

    /** A range of one column holds one input at most, with its value under its name. */
    static void checkColumn(TypedGrid range) {
        for (int row = 0; row < range.rows; row++) {
            JoinedCells.refuseInRow(range, row);
        }
        if (range.find(TypedCell::isValue) == null
                && range.countInColumn(0, cell -> cell.isPlainLabel() && !cell.isUnit) > 1) {
            throw CellTexts.refusal(
                    "namesOnly", range.find(TypedCell::isPlainLabel).cell.shown());
        }
    }

    void takeRow(int row, Quantity quantity, boolean withValue) {
        named[row] = quantity;
        read[row] = withValue;
    }

    void check() {
        for (int row = 0; row < cells.rows; row++) {
            for (int column = 0; column < cells.columns; column++) {
                if (cells.at(row, column).isText() && !isAccountedFor(row, column)) {
                    check(row, column);
                }
            }
        }
        if (entries.all().isEmpty()) {
            refuseNamesWithoutValues();
        }
    }

    private boolean isAccountedFor(int row, int column) {
        TypedCell cell = cells.at(row, column);
        if (named[row] == null) {
            return false;
        }
        if (cell.isUnit && column != block.names && isUnitOfRow(row, column)) {
            return true;
        }
        return read[row] && (column == block.values || column == block.names || isOwnName(row, column));
    }

    /** An s with a number after it may start a second list as well as be the unit. */
    private boolean isUnitOfRow(int row, int column) {
        return column == block.units
                && (block.heading(column) == HeadingWord.UNIT
                        || column < block.values
                        || block.hasHeading(column + 1)
                        || !cells.at(row, column + 1).isAmount);
    }

    /** Its meaning or symbol again, or one that the meaning overruled. */
    private boolean isOwnName(int row, int column) {
        Label label = cells.at(row, column).label;
        if (label == null) {
            return named[row].isStray() && column == block.secondNames;
        }
        return label.quantity == named[row]
                ? column < block.values
                        || label.isInWords() && !cells.at(row, column + 1).isValue()
                : column == block.secondNames && label.quantity instanceof Scalar;
    }

    private void check(int row, int column) {
        TypedCell cell = cells.at(row, column);
        boolean leadsRow = named[row] == null && cells.after(row, NONE) == cell;
        JoinedCells.find(cells.model, cell, leadsRow)
                .filter(joined -> !joined.repeats(entries) && !(read[row] && joined.quantity == named[row]))
                .ifPresent(JoinedCells::refuse);
        if (cell.isPlainLabel()) {
            if (cell.label.quantity.canBeGiven() || NameIndex.of(cells.model).isNearMiss(cell.text)) {
                refuseUnreadValue(row, column, 0, 1);
                refuseUnreadValue(row, column, 1, 0);
            }
        } else if (cell.label == null && cell.heading == null && !cell.isUnit && !cell.isWord) {
            checkUnknown(row, column);
        }
    }

    /** Goes from a name, by steps {@code down} and {@code along}, as far as the first value or the next name. */
    private void refuseUnreadValue(int nameRow, int nameColumn, int down, int along) {
        TypedCell name = cells.at(nameRow, nameColumn);
        for (int step = 1; step <= FARTHEST_VALUE; step++) {
            int row = nameRow + step * down;
            int column = nameColumn + step * along;
            TypedCell cell = cells.at(row, column);
            boolean isRead = row < cells.rows && read[row] && (column == block.values || column == block.names);
            if (isRead || startsOtherInput(cell, name.label)) {
                return;
            }
            boolean mayBeOwnWord = down == 0 && isPlaceOfWord(row, column, step, name.label);
            if (suits(cell, name.label, mayBeOwnWord) && !hasOtherUse(row, column, nameRow, name.label)) {
                Quantity quantity = name.label.quantity;
                throw down == 0 && named[row] == quantity && !read[row]
                        ? CellTexts.refusal("valueAstray", quantity, cell.cell.shown())
                        : CellTexts.refusal("secondList", Text.about(quantity.name(), name.cell.shown()));
            }
        }
    }

    /** Where even a text that is not listed would be meant as the value. */
    private boolean isPlaceOfWord(int row, int column, int step, Label name) {
        if (named[row] == name.quantity) {
            return column == block.units || step == 1 && !name.isInWords();
        }
        return step == 1 && (named[row] != null || !block.isHeader(row));
    }

    private static boolean startsOtherInput(TypedCell cell, Label name) {
        return cell.isPlainLabel()
                && !cell.isWord
                && !cell.names(name.quantity)
                && !cell.label.isGuess()
                && !(cell.isUnit && name.takesUnit(cell.text));
    }

    private static boolean suits(TypedCell cell, Label name, boolean mayBeOwnWord) {
        if (!(name.quantity instanceof Choice)) {
            return cell.isAmount || cell.startsWithNumber && mayBeOwnWord;
        }
        boolean isUnknownWord = cell.isText() && cell.label == null && cell.heading == null && !cell.text.contains(";");
        return cell.isWordOf(name.quantity) || mayBeOwnWord && isUnknownWord;
    }

    /** A row's number, a limit under a heading such as Min, or the 1 that stands for no unit. */
    private boolean hasOtherUse(int row, int column, int nameRow, Label name) {
        if (named[row] == null) {
            return false;
        }
        TypedCell cell = cells.at(row, column);
        if (column < block.names && row > nameRow) {
            return named[nameRow] == null && (name.isInWords() || block.isHeader(nameRow)) && isRowNumber(row, column);
        }

        if (column == block.units) {
            return "1".equals(cell.text) || cell.isText() && !cell.isWord && block.hasNotesForUnits();
        }
        return named[nameRow] == name.quantity
                && block.heading(block.values) == HeadingWord.VALUE
                && block.hasHeading(column)
                && block.heading(column) == null;
    }

    private boolean isRowNumber(int row, int column) {
        TypedCell cell = cells.at(row, column);
        return cell.cell.word().matches("\\d\\d?\\.?")
                && cells.after(row, NONE) == cell
                && cells.at(row, column + 1).isText()
                && (cells.at(row + 1, column).isAmount
                        || cells.at(row - 1, column).isAmount
                        || cells.at(row - 2, column).isAmount);
    }

    /** Beside a value, an unknown text is a name if it nearly is one, or stands where names do. */
    private void checkUnknown(int row, int column) {
        TypedCell cell = cells.at(row, column);
        boolean isNameless = named[row] == null && column == block.names;
        boolean besideValue = isNameless
                ? cells.after(row, column).isValue()
                : cells.at(row, column + 1).isValue() && column + 1 != block.values;
        boolean startsList = column + 1 < block.names && cells.countInColumn(column, TypedCell::isText) > 1;
        if (besideValue
                && (isNameless || startsList || NameIndex.of(cells.model).isNearMiss(cell.text))) {
            throw new Refusal(LabelReader.unknown(cells.model, cell.text, true).fault);
        }
    }

    /** A block of blank values is fine. Names with no room for their values mean that the range is cut short. */
    private void refuseNamesWithoutValues() {
        for (int row = 0; row < cells.rows; row++) {
            for (int column = 0; column < cells.columns; column++) {
                TypedCell cell = cells.at(row, column);
                boolean hasRoom = named[row] != null && block.values < cells.columns;
                if (cell.isPlainLabel()
                        && !hasRoom
                        && !block.isHeader(row)
                        && !(cell.label.isInWords() && named[row] == null)) {
                    throw CellTexts.refusal("namesOnly", cell.cell.shown());
                }
            }
        }
        TypedCell number = cells.find(cell -> cell.cell.isNumber());
        if (number != null && cells.find(TypedCell::isText) == null) {
            throw CellTexts.refusal("valueWithoutName", number.cell.shown());
        }
    }
}
