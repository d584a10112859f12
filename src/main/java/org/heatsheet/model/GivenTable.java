package org.heatsheet.model;

import java.util.Arrays;
import java.util.Optional;
import org.heatsheet.text.Text;

/** An input that is given as a table in its {@link Scalar.TableForm}. */
public final class GivenTable {
    /** Not to be changed. */
    final double[][] inSi;

    private final Scalar quantity;
    private final double[][] rows;
    private final int firstValue;

    /** {@code rows} are in cell units. */
    GivenTable(Scalar quantity, double[][] rows, boolean withUnit) {
        this.quantity = quantity;
        this.rows = rows;
        firstValue = quantity.tableForm() == Scalar.TableForm.POSITION_AND_VALUE ? 1 : 0;
        inSi = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            inSi[i] = new double[rows[i].length];
            for (int j = 0; j < rows[i].length; j++) {
                Scalar column = j < firstValue ? Scalar.TABLE_POSITION : quantity;
                inSi[i][j] = column.unit().toSi(column.acceptGiven(rows[i][j], withUnit));
            }
        }
    }

    public double[][] asGiven() {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    Value size() {
        return Value.of("{" + rows.length + " × " + rows[0].length + "}");
    }

    /** The warning for the first value that is not usual. */
    Optional<Text> doubt(boolean withUnit) {
        return Arrays.stream(rows)
                .flatMapToDouble(row -> Arrays.stream(row).skip(firstValue))
                .filter(value -> !quantity.isUsual(value))
                .boxed()
                .findFirst()
                .flatMap(value -> quantity.doubt(value, withUnit));
    }
}
