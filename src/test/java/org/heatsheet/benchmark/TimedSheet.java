package org.heatsheet.benchmark;

import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangesQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.Typing;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Value;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;

/** A sheet of many rows, whose hard recalculation is timed. */
final class TimedSheet implements AutoCloseable {
    static final int USUAL_ROWS = 10_000;
    /** Stands in a formula for the case block. */
    static final String BLOCK = "$A$1:$C$20";

    private static final int BLOCK_ROWS = 20;

    final Spreadsheet sheet;
    final int rows;

    TimedSheet(Office office, int rows) {
        sheet = office.newSpreadsheet();
        this.rows = rows;
        Uno.as(XCalculatable.class, sheet.document()).enableAutomaticCalculation(false);
    }

    /** The floor: calls that do nothing. */
    static TimedSheet ofEmptyCalls(Office office) {
        return new TimedSheet(office, USUAL_ROWS).fill("F", "=HEAT_VERSION()");
    }

    /** The model's sample case and its other inputs with their defaults, as far as 20 rows go. */
    TimedSheet putBlock(String model) {
        List<Quantity> inputs =
                new ArrayList<>(Catalogue.named().read("model", model).offeredInputs());
        inputs.sort((a, b) -> Boolean.compare(a.sample().isEmpty(), b.sample().isEmpty()));
        Object[][] block = inputs.stream()
                .limit(BLOCK_ROWS)
                .map(input -> new Object[] {
                    input.name(),
                    input.usual().map(TimedSheet::content).orElse(""),
                    input.unit().symbol()
                })
                .toArray(Object[][]::new);
        sheet.put("A1:C" + block.length, block);
        return this;
    }

    private static Object content(Value value) {
        return value.isNumber() ? (Object) value.number() : value.word();
    }

    /** Fills a column with numbers, from each row's share of the way down. */
    TimedSheet put(String column, DoubleUnaryOperator value) {
        sheet.put(
                range(column),
                IntStream.range(0, rows)
                        .mapToObj(row -> new Object[] {value.applyAsDouble((row + 0.5) / rows)})
                        .toArray(Object[][]::new));
        return this;
    }

    /** The formula is that of row 1, with single quotes for double ones. */
    TimedSheet fill(String column, String formula) {
        sheet.enter(column + "1", Typing.formula(formula));
        sheet.fillDown(range(column));
        return this;
    }

    String range(String column) {
        return column + "1:" + column + rows;
    }

    double microsPerRow() {
        double seconds = Report.seconds(sheet::recalculate);
        requireNoError();
        return seconds * 1e6 / rows;
    }

    /** Refusing is quicker than computing. It has Calc compute whatever is still due. */
    void requireNoError() {
        var errors = Uno.as(XCellRangesQuery.class, sheet.sheet(0)).queryFormulaCells(FormulaResult.ERROR);
        if (errors.getCount() > 0) {
            sheet.enter("BZ1", "=HEAT_WHY(A1:BY" + rows + ")");
            throw new IllegalStateException(sheet.text("BZ1"));
        }
    }

    @Override
    public void close() {
        sheet.close();
    }
}
