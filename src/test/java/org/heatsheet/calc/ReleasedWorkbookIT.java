package org.heatsheet.calc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Workbooks that released versions saved, never to be saved again. In each, a row has a formula, the independent result
 * it must give, and its tolerance; the formulas cover every function and every way of giving inputs.
 */
@ExtendWith(InCalc.class)
class ReleasedWorkbookIT {
    @ParameterizedTest
    @ValueSource(strings = {"1.0.0.ods", "1.1.0.ods", "1.2.0.ods"})
    void opensWholeAndGivesItsResults(String name, Office office) {
        try (Spreadsheet sheet = office.open(Path.of("src/test/resources/released", name))) {
            sheet.recalculate();
            assertResults(sheet);
        }
    }

    static void assertResults(Spreadsheet sheet) {
        int rows = (int) sheet.number("E1");
        assertTrue(rows > 300, "rows: " + rows);
        Object[][] checks = sheet.values("A2:C" + (rows + 1));
        for (int row = 0; row < rows; row++) {
            String address = "A" + (row + 2);
            String formula = sheet.cell(address).getFormula();
            if (checks[row][1] instanceof Double expected) {
                assertEquals(expected, sheet.number(address), (Double) checks[row][2], formula);
            } else {
                assertEquals(checks[row][1], sheet.text(address), formula);
            }
        }
    }
}
