package org.heatsheet.cells.input;

import org.heatsheet.cells.CellTexts;
import org.heatsheet.model.Scalar;
import org.heatsheet.units.UnitParser;

/** What the cells in one column of a header say together. */
final class HeaderColumn {
    /** Null for a column of run numbers or notes, and for a blank one. */
    final Label label;

    final boolean isBlank;

    /** {@code unitOfValue} is empty unless the value states one. */
    HeaderColumn(TypedGrid cells, int nameRow, int column, String unitOfValue) {
        int main = nameRow;
        // Under a merged heading, the name may stand a row higher or lower than the others.
        for (int row = cells.rows - 1; row >= 0 && cells.at(main, column).label == null; row--) {
            TypedCell cell = cells.at(row, column);
            boolean isBetter = cell.label != null
                            && (!cell.isUnit || !cells.at(nameRow, column).isText())
                    || cell.isText() && !cell.isUnit && !cells.at(main, column).isText();
            main = isBetter && cells.at(main, column).heading == null ? row : main;
        }
        TypedCell name = cells.at(main, column);
        isBlank = !name.isText();
        String unit = unitOfValue;
        for (int row = main + 1; row < cells.rows; row++) {
            String below = UnitSuffix.withoutPreposition(cells.at(row, column).text);
            unit = UnitParser.isUnit(below) ? below : unit;
        }
        LabelReader reader = new LabelReader(cells.model, true, unit);
        if (reader.of(name) != null) {
            label = withMergedHeadings(cells, main, column, withOtherRows(cells, main, column, reader));
        } else if (isBlank || isPassedOver(name, unit)) {
            label = null;
        } else {
            JoinedCells.find(cells.model, name, true).ifPresent(JoinedCells::refuse);
            label = LabelReader.unknown(cells.model, name.text, true);
        }
    }

    private static boolean isPassedOver(TypedCell name, String unit) {
        return name.heading == HeadingWord.NAME
                || name.heading == HeadingWord.NOTE
                || name.heading == HeadingWord.SERIAL && !HeadingWord.isUnit(unit);
    }

    private static Label withOtherRows(TypedGrid cells, int main, int column, LabelReader reader) {
        TypedCell name = cells.at(main, column);
        Label label = reader.of(name);
        String unit = "";
        for (int row = 0; row < cells.rows; row++) {
            TypedCell cell = cells.at(row, column);
            if (row == main || !cell.isText() || isTitle(cells, row, main)) {
                continue;
            }
            String bare = UnitSuffix.withoutPreposition(cell.text);
            boolean isName = cell.names(label.quantity) && !label.takesUnit(bare);
            boolean inUnitRow = row > main && isUnitRow(cells, row);
            if (!isName && (label.takesUnit(bare) || cell.isUnit || inUnitRow && cell.label == null)) {
                label = label.withUnit(unit);
                unit = bare;
            } else {
                label = reader.ofBoth(name, cell).withUnit(label.unit);
            }
        }
        return label.withUnit(unit);
    }

    /** A row under the names holds units, even unknown ones, unless it names the columns again. */
    private static boolean isUnitRow(TypedGrid cells, int row) {
        return cells.countInRow(row, cell -> cell.isUnit) >= cells.countInRow(row, cell -> cell.label != null);
    }

    /** A lone text above several names is over all of them. */
    private static boolean isTitle(TypedGrid cells, int row, int main) {
        return row < main
                && cells.countInRow(row, TypedCell::isText) == 1
                && cells.countInRow(main, TypedCell::isText) > 1;
    }

    /** "Forces, kN" may be merged over this column or may end before it, so the column must state its own unit. */
    private static Label withMergedHeadings(TypedGrid cells, int main, int column, Label label) {
        for (int row = 0;
                row < main && label.unit.isEmpty() && label.quantity instanceof Scalar && !label.quantity.isStray();
                row++) {
            int start = column;
            while (start > 0 && cells.at(row, start).isBlank()) {
                start--;
            }
            TypedCell above = cells.at(row, start);
            String unit = above.isUnit ? above.text : UnitSuffix.ofKind(above.text, label.quantity.unit());
            if (label.takesUnit(unit) && label.doubtingUnit(unit, above) != label) {
                return label.withFault(CellTexts.get("unit.inGroup", label.quantity, above.cell.shown()));
            }
        }
        return label;
    }
}
