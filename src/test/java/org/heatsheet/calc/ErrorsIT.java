package org.heatsheet.calc;

import static org.heatsheet.calc.GrammarIT.row;
import static org.heatsheet.cells.Typing.PAIRS;
import static org.heatsheet.cells.Typing.contactTemp;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A refusal is a real error value, and HEAT_WHY finds its reason wherever the error has got to. */
@ExtendWith(InCalc.class)
class ErrorsIT {
    private static String speedRefused(int speed) {
        return "V = " + speed + " m/min: the cutting speed must be above 0";
    }

    @Test
    void aRefusalCannotSlipIntoASum(Spreadsheet sheet) {
        sheet.enter("A1", contactTemp(PAIRS + ";'V';0"));
        sheet.enter("A2", "=SUM(A1;5)*2");
        sheet.enter("B1", "=IFERROR(A2;-1)");
        sheet.enter("B2", "=HEAT_WHY(A2)");
        assertEquals(-1, sheet.number("B1"));
        assertEquals(speedRefused(0), sheet.text("B2"));
    }

    @Test
    void theReasonFollowsTheInputAndIsEmptyOnceItIsMended(Spreadsheet sheet) {
        sheet.enter("B1", contactTemp(PAIRS + ";'V';A1"));
        sheet.enter("C1", "=HEAT_WHY(B1)");
        assertEquals(speedRefused(0), sheet.text("C1"));
        sheet.enter("A1", "-7");
        assertEquals(speedRefused(-7), sheet.text("C1"));
        sheet.enter("A1", "162");
        assertEquals("", sheet.text("C1"));
    }

    @Test
    void eachRowKeepsItsOwnReasonAfterRecalculatingAndReopening(Office office, Spreadsheet sheet) {
        sheet.enter("A1", contactTemp(PAIRS + ";'V';-ROW()"));
        sheet.enter("B1", "=HEAT_WHY(A1)");
        sheet.fillDown("A1:B300");
        sheet.recalculate();
        assertReasons(sheet);
        Path file = office.folder().resolve("errors.ods");
        sheet.saveAs(file);
        try (Spreadsheet reopened = office.open(file)) {
            assertReasons(reopened);
        }
    }

    private static void assertReasons(Spreadsheet sheet) {
        Object[][] reasons = sheet.values("B1:B300");
        for (int row = 0; row < reasons.length; row++) {
            assertEquals(speedRefused(-row - 1), reasons[row][0]);
        }
    }

    @Test
    void aRangeIsExplainedByItsFirstError(Spreadsheet sheet) {
        sheet.put("A1:A3", row(100.0), row(-2.0), row(-3.0));
        sheet.enter("B1", contactTemp(PAIRS + ";'V';A1"));
        sheet.fillDown("B1:B3");
        sheet.enter("C1", "=HEAT_WHY(B1:B3)");
        assertEquals("B2: " + speedRefused(-2), sheet.text("C1"));
    }

    @Test
    void calcsOwnErrorsAreExplainedToo(Spreadsheet sheet) {
        GrammarIT.putBlock(sheet);
        sheet.enter("B5", "=1/0");
        sheet.enter("E1", contactTemp("A1:C10"));
        sheet.enter("E2", "=CONTACT_TEMP(mean)");
        sheet.enter("F1", "=HEAT_WHY(E1)");
        sheet.fillDown("F1:F2");
        assertTrue(sheet.text("F1").contains("a range given to the function holds an error"), sheet.text("F1"));
        assertTrue(sheet.text("F2").contains("need double quotes"), sheet.text("F2"));
    }
}
