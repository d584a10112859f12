package org.heatsheet.calc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.heatsheet.ReferenceRow;
import org.heatsheet.cells.Formula;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;

/** Every reference row, through the built .oxt. */
@ExtendWith(InCalc.class)
class ReferenceRowsIT {
    @TestFactory
    Stream<DynamicTest> rows(Spreadsheet sheet) {
        sheet.enter("B1", "=HEAT_WHY(A1)");
        return ReferenceRow.selected().stream().map(row -> dynamicTest(row.place(), () -> check(sheet, row)));
    }

    private static void check(Spreadsheet sheet, ReferenceRow row) {
        sheet.enter("A1", row.formula());
        if (row.isRefused()) {
            assertEquals(Formula.refusal(row.formula()), sheet.text("B1"), row.place());
        } else {
            assertEquals("", sheet.text("B1"), row.place());
            assertEquals(row.value(), sheet.number("A1"), row.allowance(), row.place());
        }
    }
}
