package org.heatsheet.calc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.reference.Example;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;

/** Every example of the function reference, typed as a reader would type it. */
@ExtendWith(InCalc.class)
class ExamplesIT {
    @TestFactory
    Stream<DynamicTest> giveWhatTheReferenceShows(Spreadsheet sheet) {
        return Example.all().stream().map(example -> dynamicTest(example.function(), () -> check(sheet, example)));
    }

    private static void check(Spreadsheet sheet, Example example) {
        sheet.type("A1", example.inA1());
        String[] cells = example.shown().split(" \\| ");
        for (int i = 0; i < cells.length; i++) {
            sheet.type(
                    "A2",
                    cells.length == 1
                            ? example.formula()
                            : "=INDEX(%s;1;%d)".formatted(example.formula().substring(1), i + 1));
            if (cells[i].matches("-?\\d+(\\.\\d+)?(E[+-]\\d+)?")) {
                var shown = new BigDecimal(cells[i]);
                assertEquals(
                        shown.doubleValue(), sheet.number("A2"), shown.ulp().doubleValue() / 2, example.formula());
            } else {
                assertEquals(cells[i], sheet.text("A2"), example.formula());
            }
        }
    }
}
