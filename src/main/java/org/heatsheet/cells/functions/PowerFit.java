package org.heatsheet.cells.functions;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Limits;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.input.Entry;
import org.heatsheet.cells.input.TypedNumber;
import org.heatsheet.math.PowerLaw;
import org.heatsheet.text.Text;

/** POWER_FIT: reads and checks the columns of y = C·x1^m·x2^n…, and returns the row C, m, n, …, R². */
final class PowerFit extends SheetFunction {
    private static final int MOST_FACTORS = 50;

    PowerFit() {
        super("POWER_FIT");
        declare("y", Argument.Use.REQUIRED);
        declare("xs", Argument.Use.REPEATED);
    }

    @Override
    protected Grid compute(List<Grid> given) {
        List<Grid> columns = columns(argument(given, 0), argumentsFrom(given, 1));
        double[][] points = points(new Grid(
                columns.get(0).rows(),
                columns.size(),
                (row, column) -> columns.get(column).at(row, 0)));
        if (points.length < columns.size()) {
            throw CellTexts.refusal("fit.tooFew", Text.exact(points.length), Text.exact(columns.size()));
        }
        for (int column = 0; column < columns.size(); column++) {
            if (!PowerLaw.varies(points, column)) {
                throw CellTexts.refusal("fit.constant", name(column), Text.exact(points[0][column]));
            }
        }
        double[] fit = fit(points);
        return new Grid(1, fit.length, (row, column) -> Cell.of(fit[column]));
    }

    private static double[] fit(double[][] points) {
        try {
            double[] fit = PowerLaw.fit(points);
            if (fit[0] < Double.MIN_NORMAL || Double.isInfinite(fit[0])) {
                throw CellTexts.refusal("fit.overflow");
            }
            return fit;
        } catch (SingularMatrixException e) {
            throw CellTexts.refusal("fit.dependent");
        }
    }

    /** y, then each factor. If y is a row, the factors are rows too. */
    private static List<Grid> columns(Grid y, List<Grid> factors) {
        if (y.rows() != 1 && y.columns() != 1) {
            throw CellTexts.refusal("fit.notLine");
        }
        Limits.requireReadable(y);
        boolean lying = y.columns() > 1;
        List<Grid> columns = new ArrayList<>();
        columns.add(lying ? y.transposed() : y);
        int length = columns.get(0).rows();
        for (Grid range : factors) {
            Grid upright = lying ? range.transposed() : range;
            if (upright.rows() == 1 && upright.columns() == length && length > 1) {
                upright = upright.transposed();
            }
            if (range != Grid.OMITTED && upright.rows() != length) {
                throw CellTexts.refusal("fit.lengths", Text.exact(length), Text.exact(upright.rows()));
            }
            for (int column = 0; column < upright.columns(); column++) {
                columns.add(upright.column(column));
            }
        }
        if (columns.size() == 1 || columns.size() > MOST_FACTORS + 1) {
            throw CellTexts.refusal("fit.factors", Text.exact(columns.size() - 1), Text.exact(MOST_FACTORS));
        }
        return columns;
    }

    private static double[][] points(Grid table) {
        List<double[]> points = new ArrayList<>();
        for (int row = isHeading(table) ? 1 : 0; row < table.rows(); row++) {
            if (!table.isBlankRow(row)) {
                double[] point = new double[table.columns()];
                for (int column = 0; column < point.length; column++) {
                    point[column] = positive(
                            CellTexts.get("fit.place", name(column), Text.exact(row + 1)), table.at(row, column));
                }
                points.add(point);
            }
        }
        return points.toArray(new double[0][]);
    }

    private static boolean isHeading(Grid table) {
        for (int column = 0; column < table.columns(); column++) {
            if (!TypedNumber.isHeading(table.at(0, column))) {
                return false;
            }
        }
        return true;
    }

    private static double positive(Text place, Cell cell) {
        if (cell.isBlank()) {
            throw CellTexts.refusal("fit.blank", place);
        }
        double value = cell.number();
        if (!cell.isNumber()) {
            TypedNumber typed = Entry.typedNumber(place, cell);
            if (!typed.unit.isEmpty()) {
                throw CellTexts.refusal("notNumber", place, cell.shown());
            }
            value = typed.value;
        }
        if (!(value > 0) || Double.isInfinite(value)) {
            throw CellTexts.refusal("fit.notPositive", place, cell.shown());
        }
        return value;
    }

    private static Text name(int column) {
        return Text.plain(column == 0 ? "y" : "x" + column);
    }
}
