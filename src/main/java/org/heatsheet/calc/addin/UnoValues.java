package org.heatsheet.calc.addin;

import com.sun.star.uno.Any;
import java.lang.reflect.Array;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;

/** Between the contents of a UNO {@code any} and a grid. */
public final class UnoValues {
    private UnoValues() {}

    public static Grid toGrid(Object argument) {
        Object value = unwrap(argument);
        if (value instanceof Object[][]) {
            Object[][] rows = (Object[][]) value;
            return rows.length == 0
                    ? Grid.OMITTED
                    : new Grid(rows.length, rows[0].length, (row, column) -> toCell(rows[row][column]));
        }
        if (value instanceof double[][] || value instanceof int[][]) {
            // Calc sends neither, but a macro or a Java program may.
            Object[] rows = (Object[]) value;
            return rows.length == 0
                    ? Grid.OMITTED
                    : new Grid(
                            rows.length,
                            Array.getLength(rows[0]),
                            (row, column) -> toCell(Array.get(rows[row], column)));
        }
        return value == null ? Grid.OMITTED : Grid.of(toCell(value));
    }

    private static Cell toCell(Object item) {
        Object value = unwrap(item);
        if (value instanceof Number) {
            return Cell.of(((Number) value).doubleValue());
        }
        if (value instanceof Boolean) {
            return Cell.of((Boolean) value ? 1 : 0);
        }
        return value == null ? Cell.BLANK : Cell.of(value.toString());
    }

    /** Null for a void {@code any}. */
    private static Object unwrap(Object value) {
        return value instanceof Any ? ((Any) value).getObject() : value;
    }

    static Object fromGrid(Grid result) {
        if (!result.isRange()) {
            return fromCell(result.at(0, 0));
        }
        // Numbers alone cross the bridge as whole rows, which is far quicker than an object for each.
        double[][] numbers = new double[result.rows()][result.columns()];
        for (int row = 0; row < result.rows(); row++) {
            for (int column = 0; column < result.columns(); column++) {
                Cell cell = result.at(row, column);
                if (!cell.isNumber()) {
                    return mixed(result);
                }
                numbers[row][column] = cell.number();
            }
        }
        return numbers;
    }

    private static Object[][] mixed(Grid result) {
        Object[][] values = new Object[result.rows()][result.columns()];
        for (int row = 0; row < result.rows(); row++) {
            for (int column = 0; column < result.columns(); column++) {
                values[row][column] = fromCell(result.at(row, column));
            }
        }
        return values;
    }

    private static Object fromCell(Cell cell) {
        return cell.isNumber() ? (Object) cell.number() : cell.text();
    }
}
