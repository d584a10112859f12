package org.heatsheet.calc;

import static org.heatsheet.cells.Typing.PAIRS;
import static org.heatsheet.cells.Typing.THETA;
import static org.heatsheet.cells.Typing.contactTemp;
import static org.heatsheet.cells.Typing.formula;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heatsheet.ReferenceRow;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.TypedLayout;
import org.heatsheet.cells.Typing;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;

/** The input grammar on real cells, where Calc has its own ways with blanks, ranges and arrays. */
@ExtendWith(InCalc.class)
class GrammarIT {
    private static final double CLOSE = 1e-8 * THETA;

    static Object[] row(Object... cells) {
        return cells;
    }

    /** A case block in A1:C10, whose V and s are not the reference case's. */
    static void putBlock(Spreadsheet sheet) {
        sheet.put(
                "A1:C10",
                row("Turning", "", ""),
                row("Name", "Value", "Unit"),
                row("work", "steel 45", ""),
                row("tool", "T15K6", ""),
                row("V", 100.0, "m/min"),
                row("s", 0.3, "mm/rev"),
                row("t", 3.6, "mm"),
                row("h", 170.0, "µm"),
                row("k", 2.24, ""),
                row("tau", "", "s"));
    }

    @TestFactory
    Stream<DynamicTest> everyWayOfTypingACaseGivesItsNumber(Spreadsheet sheet) {
        return Typing.ways().stream()
                .map(formula -> dynamicTest(formula, () -> {
                    sheet.enter("A1", formula);
                    assertEquals(THETA, sheet.number("A1"), CLOSE);
                }));
    }

    @TestFactory
    Stream<DynamicTest> everySlipIsAnErrorThatHeatWhyExplains(Spreadsheet sheet) {
        sheet.enter("B1", "=HEAT_WHY(A1)");
        return Typing.slips().stream()
                .map(slip -> dynamicTest(slip.formula(), () -> {
                    sheet.enter("A1", slip.formula());
                    assertNotEquals(0, sheet.cell("A1").getError());
                    assertTrue(sheet.text("B1").contains(slip.says()), sheet.text("B1"));
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyLayoutIsReadAsMeantOrExplained(Spreadsheet sheet) {
        return TypedLayout.all().stream()
                .map(layout -> dynamicTest(
                        layout.inputs(),
                        () -> layout.check(formula -> {
                            sheet.enter("A1", formula);
                            return formula.startsWith("=HEAT_CHECK")
                                    ? sheet.text("A1")
                                    : Double.toString(sheet.number("A1"));
                        })));
    }

    @TestFactory
    Stream<DynamicTest> whatPeopleTypedIsReadOrRefused(Spreadsheet sheet) {
        sheet.enter("B1", "=HEAT_WHY(A1)");
        return ReferenceRow.read(Path.of("src/test/resources/typed/typed.tsv")).stream()
                .map(row -> dynamicTest(row.place(), () -> {
                    sheet.enter("A1", row.formula());
                    if (row.isRefused()) {
                        assertEquals(Formula.refusal(row.formula()), sheet.text("B1"), row.formula());
                    } else {
                        assertEquals("", sheet.text("B1"), row.formula());
                        assertEquals(row.value(), sheet.number("A1"), row.allowance(), row.formula());
                    }
                }));
    }

    @Test
    void aLabTableFillsByAutofillAndAnUnfilledRowShowsNoNumber(Spreadsheet sheet) {
        putBlock(sheet);
        sheet.put("E1:F4", row("V, m/s", "s"), row(1.0, 0.2), row(2.7, 0.171), row(2.0, ""));
        sheet.enter("G2", contactTemp("$A$1:$C$10;$E$1:$F$1;E2:F2"));
        sheet.enter("H2", "=HEAT_WHY(G2)");
        sheet.fillDown("G2:H5");
        assertEquals(THETA, sheet.number("G3"), CLOSE);
        assertNotEquals(THETA, sheet.number("G2"), 1);
        assertEquals("s is blank: give the feed", sheet.text("H4"));
        assertEquals("V is blank: give the cutting speed | s is blank: give the feed", sheet.text("H5"));
    }

    @Test
    void editingTheBlockUpdatesTheFormula(Spreadsheet sheet) {
        putBlock(sheet);
        sheet.enter("E1", contactTemp("A1:C12"));
        assertNotEquals(THETA, sheet.number("E1"), 1);
        sheet.put("B5:B6", row(162.0), row("0,171"));
        assertEquals(THETA, sheet.number("E1"), CLOSE);
    }

    @Test
    void aColumnByARowIsAGridOfTheSingleCellsValues(Spreadsheet sheet) {
        putBlock(sheet);
        sheet.put("E1:G4", row("", 0.1, 0.171), row(80.0, "", ""), row(162.0, "", ""), row(0.0, "", ""));
        sheet.enterArray("F2:G4", contactTemp("A1:C10;'V';E2:E4;'s';F1:G1"));
        sheet.enter("I1", contactTemp("A1:C10;'V';80;'s';0.1"));
        sheet.enter("I2", "=HEAT_WHY(G4)");
        assertEquals(THETA, sheet.number("G3"), CLOSE);
        assertEquals(sheet.number("I1"), sheet.number("F2"));
        assertEquals("V = 0 m/min: the cutting speed must be above 0", sheet.text("I2"));
    }

    /** Were Calc to repeat the call for each cell of the ranges, the sum would count each row twice. */
    @Test
    void anArrayFormulaIsOneCallWhereverItsRangesStand(Spreadsheet sheet) {
        sheet.put("E1:F4", row("V", "s"), row(162.0, 0.171), row(162.0, 0.171), row(162.0, 0.171));
        sheet.enterArray("A1", formula("=SUM(CONTACT_TEMP('mean';" + PAIRS + ";" + PAIRS + ";E1:F1;E2:F4))"));
        assertEquals(3 * THETA, sheet.number("A1"), CLOSE);
    }

    @Test
    void inputsMayRunToCalcsLimitOfArguments(Spreadsheet sheet) {
        sheet.enter("A1", contactTemp("'V';1;".repeat(120) + PAIRS));
        assertEquals(THETA, sheet.number("A1"), CLOSE);
    }

    @Test
    void aFreshBlockFromHeatInputsIsAccepted(Spreadsheet sheet) {
        sheet.enter("A1", contactTemp("HEAT_INPUTS('cutting');" + PAIRS));
        assertEquals(THETA, sheet.number("A1"), CLOSE);
    }

    @Test
    void anOptionalWordMayBeOmittedBlankLiteralAReferenceOrNested(Spreadsheet sheet) {
        sheet.put("A1:A2", row("exact"), row(""));
        for (String method :
                List.of("", ";", ";A2", ";A2:A2", ";''", ";'exact'", ";A1", ";LOWER('EXACT')", ";IF(1;A1)")) {
            sheet.enter("B1", formula("=GRAETZ_THETA(0.05;0.5" + method + ")"));
            assertEquals(0.658855751062524, sheet.number("B1"), 1e-9, method);
        }
    }

    @Test
    void anOptionalNumberMayBeOmittedLiteralAReferenceOrNested(Spreadsheet sheet) {
        sheet.put("A1:A2", row(3.0), row(""));
        for (String k0 :
                List.of("", ";", ";A2:A2", ";''", ";3", ";A1", ";SQRT(9)", ";HEAT_VALUE('cutting';'t';'t';3)")) {
            sheet.enter("B1", formula("=FAST_SOURCE(1.1;0.239;0.344;'leading'" + k0 + ")"));
            assertEquals(0.296408678184541, sheet.number("B1"), 1e-9, k0);
        }
    }
}
