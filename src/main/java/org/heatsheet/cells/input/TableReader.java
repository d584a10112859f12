package org.heatsheet.cells.input;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Limits;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.Scalar.TableForm;
import org.heatsheet.model.names.NameMatch.Basis;
import org.heatsheet.text.Text;
import org.heatsheet.units.UnitParser;

/** Reads a range that is one input: a profile along a channel, or a grid of inlet temperatures. */
final class TableReader {
    private TableReader() {}

    /** The rows in cell units. */
    static double[][] read(Scalar quantity, Grid range, String unitInName) {
        Limits.requireReadable(range);
        return quantity.tableForm() == TableForm.GRID
                ? grid(quantity, range, unitInName)
                : profile(quantity, range, unitInName);
    }

    private static double[][] grid(Scalar quantity, Grid range, String unitInName) {
        if (range.rows() * range.columns() > Limits.ROWS) {
            throw CellTexts.refusal("tableTooLarge", quantity, Text.exact(range.rows()), Text.exact(range.columns()));
        }
        Entry values = Entry.listed(quantity, range, unitInName, "");
        double[][] rows = new double[range.rows()][range.columns()];
        for (int row = 0; row < range.rows(); row++) {
            for (int column = 0; column < range.columns(); column++) {
                rows[row][column] = values.number(filled(quantity, range, row, column));
            }
        }
        return rows;
    }

    /** Blank rows are passed over, and a heading may state the units of the two columns. */
    private static double[][] profile(Scalar quantity, Grid range, String unitInName) {
        if (range.columns() != 2) {
            throw CellTexts.refusal("tableColumns", quantity, Text.exact(range.columns()));
        }
        if (range.rows() == 1) {
            throw CellTexts.refusal("tableOneRow", quantity);
        }
        int first = 0;
        Label position = Label.of(Scalar.TABLE_POSITION, "", Basis.SYMBOL);
        Label value = Label.of(quantity, "", Basis.SYMBOL).withUnit(unitInName);
        while (first < range.rows()
                && TypedNumber.isHeading(range.at(first, 0))
                && TypedNumber.isHeading(range.at(first, 1))) {
            String left = range.at(first, 0).word();
            String right = range.at(first, 1).word();
            if (right.isEmpty()) {
                // A title over both columns.
                position = position.withUnit(UnitSuffix.ofKind(left, Scalar.TABLE_POSITION.unit()));
                value = value.withUnit(
                        quantity.unit() == Scalar.TABLE_POSITION.unit()
                                ? ""
                                : UnitSuffix.ofKind(left, quantity.unit()));
            } else {
                refuseSwapped(quantity, left, right);
                position = position.withUnit(unitIn(left, position));
                value = value.withUnit(unitIn(right, value));
            }
            first++;
        }
        Entry positions = Entry.mentioned(position.sound(), Cell.BLANK, "");
        Entry values = Entry.mentioned(value.sound(), Cell.BLANK, "");
        List<double[]> rows = new ArrayList<>();
        for (int row = first; row < range.rows(); row++) {
            if (!range.isBlankRow(row)) {
                rows.add(new double[] {
                    positions.number(filled(quantity, range, row, 0)), values.number(filled(quantity, range, row, 1))
                });
            }
        }
        if (rows.isEmpty()) {
            throw CellTexts.refusal("blankValue", quantity, quantity.meaning());
        }
        return rows.toArray(new double[0][]);
    }

    private static void refuseSwapped(Scalar quantity, String left, String right) {
        if (left.split("[ ,(\\[/]", 2)[0].equals(quantity.name()) && right.matches("(?s)[xz](\\W.*)?")) {
            throw CellTexts.refusal("tableSwapped", quantity);
        }
    }

    /** The unit in "x, m", "x / m", "x in m", "x_m" or "m". A bare h or k names an input, not hours or kelvins. */
    private static String unitIn(String heading, Label column) {
        String whole = UnitSuffix.withoutPreposition(heading);
        if (!whole.matches("[hHk]1?") && column.takesUnit(whole)) {
            return whole;
        }
        String doubtful = !whole.matches("(?i)[hk]1?") && UnitParser.isUnit(whole) ? whole : "";
        for (UnitSuffix way : UnitSuffix.all(heading)) {
            if (column.takesUnit(way.unit) && !((way.bare || way.joined) && way.unit.matches("[hkfc]"))) {
                return way.unit;
            }
            if (doubtful.isEmpty() && (way.marked || !way.bare && !way.joined && UnitParser.isUnit(way.unit))) {
                doubtful = way.unit;
            }
        }
        return doubtful;
    }

    private static Cell filled(Scalar quantity, Grid range, int row, int column) {
        Cell cell = range.at(row, column);
        if (cell.isBlank()) {
            throw CellTexts.refusal("tableBlank", quantity, Text.exact(row + 1), Text.exact(column + 1));
        }
        return cell;
    }
}
