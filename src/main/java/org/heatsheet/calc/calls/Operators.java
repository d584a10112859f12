package org.heatsheet.calc.calls;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;

/** Calc's operators, as far as no setting of the document bears on them. Anything else is left to Calc. */
final class Operators {
    /** Calc takes numbers that differ by less than this share to be equal. */
    private static final double ROUNDING = 0x1p-48;

    private Operators() {}

    static Operand apply(String sign, List<Operand> operands) {
        if (operands.size() == 1) {
            return apply("*", operands.get(0), Operand.of("-".equals(sign) ? -1 : 0.01));
        }
        return apply(sign, operands.get(0), operands.get(1));
    }

    private static Operand apply(String sign, Operand left, Operand right) {
        Grid a = beside(left, right, sign);
        Grid b = beside(right, left, sign);
        Grid shape = a.isRange() ? a : b;
        if (shape.rows() == 0 || b.isRange() && (b.rows() != shape.rows() || b.columns() != shape.columns())) {
            return Operand.UNKNOWN;
        }
        List<Cell> cells = new ArrayList<>();
        int columns = shape.columns();
        for (int i = 0; i < shape.rows() * columns; i++) {
            Cell cell = apply(sign, a.broadcast(i / columns, i % columns), b.broadcast(i / columns, i % columns));
            if (cell == null) {
                return Operand.UNKNOWN;
            }
            cells.add(cell);
        }
        return new Operand(new Grid(shape.rows(), columns, (row, column) -> cells.get(row * columns + column)));
    }

    /** An empty cell is a text beside a text, and else 0. */
    private static Grid beside(Operand operand, Operand other, String sign) {
        boolean asText = "&".equals(sign)
                || !other.grid.isRange() && !other.values().first().isNumber();
        return asText ? operand.grid : operand.values();
    }

    /** Null if only Calc can tell. */
    private static Cell apply(String sign, Cell a, Cell b) {
        if (Operand.isError(a) || Operand.isError(b)) {
            return Operand.isError(a) ? a : b;
        }
        if (a.isNumber() && b.isNumber()) {
            double result = ofNumbers(sign, a.number(), b.number());
            return Double.isFinite(result) ? Cell.of(result) : null;
        }
        if (a.isNumber() || b.isNumber()) {
            // In a range, an empty cell cannot be told from an empty text.
            boolean zeroAndBlank = (a.isBlank() || b.isBlank()) && (a.isNumber() ? a : b).number() == 0;
            return zeroAndBlank ? null : equality(sign, false);
        }
        if ("&".equals(sign)) {
            return Cell.of(a.text() + b.text());
        }
        // Whether case counts is a setting.
        boolean same = a.text().equals(b.text());
        return same == a.text().equalsIgnoreCase(b.text()) ? equality(sign, same) : null;
    }

    private static Cell equality(String sign, boolean same) {
        return "=".equals(sign) || "<>".equals(sign) ? Cell.of(same == "=".equals(sign) ? 1 : 0) : null;
    }

    private static double ofNumbers(String sign, double a, double b) {
        switch (sign) {
            case "+":
                return difference(a, -b);
            case "-":
                return difference(a, b);
            case "*":
                return a * b;
            case "/":
                return a / b;
            case "^":
                return Math.pow(a, b);
            default:
                return compared(sign, difference(a, b));
        }
    }

    private static double compared(String sign, double difference) {
        if (!sign.matches("[<>=]+")) {
            return Double.NaN;
        }
        return sign.contains(difference < 0 ? "<" : difference > 0 ? ">" : "=") ? 1 : 0;
    }

    private static double difference(double a, double b) {
        return Math.abs(a - b) < ROUNDING * Math.min(Math.abs(a), Math.abs(b)) ? 0 : a - b;
    }
}
