package org.heatsheet.calc.menu;

import static org.heatsheet.calc.menu.Edits.floodingAt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.container.XNameContainer;
import com.sun.star.container.XNamed;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.style.XStyleFamiliesSupplier;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.CellProtection;
import com.sun.star.util.XMergeable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a copy for sharing tells a reader who has no add-in, and a decimal comma. */
@ExtendWith(AtTheMenu.class)
class FrozenNoticeIT {
    private static final String FROZEN = "Frozen copy: the results do not follow the inputs.";
    private static final String RECORD = "Frozen values";

    @AutoClose
    private static final Office READER =
            new OfficeProfile().onThisMachine().withoutAddIn().locale("de-DE").start();

    @TempDir
    private Path folder;

    private Spreadsheet copyOf(Spreadsheet sheet, String format, User user) {
        Path file = folder.resolve("copy" + format);
        user.share(sheet, file).says("Saved").finish("OK");
        return READER.open(file);
    }

    private static String changed(String cell) {
        return "Out of date: " + cell + " was changed, but the results are frozen at its old value.";
    }

    /** UNO does not say how a cell is drawn, so this calculates its condition as if in that cell. */
    private static boolean isRed(Spreadsheet copy, String cell) {
        String condition = Edits.condition(copy, cell).orElse("0");
        String reference = "($" + (cell.contains(".") ? cell : "Sheet1." + cell) + ")";
        copy.enter(RECORD + ".H1", "=" + condition.replace("()", reference));
        return copy.number(RECORD + ".H1") != 0;
    }

    private static List<String> listed(Spreadsheet copy) {
        return Stream.of(copy.values(RECORD + ".A6:A200"))
                .map(row -> (String) row[0])
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static String activeSheet(Spreadsheet copy) {
        return Uno.as(
                        XNamed.class,
                        Uno.as(XSpreadsheetView.class, User.controller(copy)).getActiveSheet())
                .getName();
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void aChangedInputIsNamedAndTurnsRed(String format, User user, Spreadsheet sheet) {
        Edits.addSheet(sheet, "Data");
        sheet.put("A1:C2", new Object[] {"w", "", "m/s"}, new Object[] {"size", 10, "mm"});
        sheet.enter("Data.A1", "1");
        sheet.enter("Data.A2", "7");
        sheet.enter("B1", "=$Data.A1/3");
        sheet.enter("B5", "=COOLANT_HTC(\"convective\";A1:C3)");
        sheet.enter("C5", "=B5*$Data.A2");
        Edits.addCondition(sheet, "C5", "$B$5>0");
        try (Spreadsheet copy = copyOf(sheet, format, user)) {
            assertEquals(List.of(FROZEN, FROZEN), List.of(copy.text("E1"), copy.text("Data.C1")));
            copy.recalculate();
            assertEquals("$B$5>0", Edits.condition(copy, "C5").orElseThrow());
            copy.enter("Data.A2", "8");
            assertEquals(FROZEN, copy.text("E1"));
            // A number, a text by its letter case, a formula that is typed over, and a blank cell.
            for (String[] edit : new String[][] {
                {"Data.A1", "0.1001"}, {"Sheet1.C2", "Mm"}, {"Sheet1.B1", "5"}, {"Sheet1.B3", "0"}, {"Sheet1.B2", ""}
            }) {
                String before = copy.cell(edit[0]).getFormula();
                assertFalse(isRed(copy, edit[0]), edit[0]);
                copy.enter(edit[0], edit[1]);
                assertEquals(changed(edit[0]), copy.text("E1"));
                assertTrue(isRed(copy, edit[0]) && isRed(copy, "E1"), edit[0]);
                assertFalse(isRed(copy, "A1"));
                copy.enter(edit[0], before);
                assertEquals(FROZEN, copy.text("Data.C1"));
            }
            Uno.as(XColumnRowRange.class, copy.sheet(0)).getRows().insertByIndex(1, 3);
            assertEquals(FROZEN, copy.text("E1"));
            copy.enter("B5", "12");
            assertTrue(isRed(copy, "B5"));
            assertArrayEquals(new Object[] {"Sheet1.B2", 10.0, 12.0, 1.0}, copy.values(RECORD + ".A6:D6")[0]);
        }
    }

    @Test
    void theNoticeTakesThePlaceOfEditingHints(User user, Spreadsheet sheet) {
        Uno.run(() -> Uno.as(
                        XNameContainer.class,
                        Uno.as(XStyleFamiliesSupplier.class, sheet.document())
                                .getStyleFamilies()
                                .getByName("CellStyles"))
                .insertByName(
                        "Sheet_hint",
                        Uno.as(XMultiServiceFactory.class, sheet.document())
                                .createInstance("com.sun.star.style.CellStyle")));
        sheet.enter("A2", "=\"Change one, and every sheet follows\"&LEFT(HEAT_VERSION();0)");
        sheet.enter("A9", "Drag the last row down");
        Uno.as(XMergeable.class, sheet.range("A2:D2")).merge(true);
        List.of("A2", "A9").forEach(cell -> Uno.set(sheet.cell(cell), "CellStyle", "Sheet_hint"));
        sheet.enter("A4", "2");
        sheet.enter("B4", "=" + floodingAt("A4"));
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            assertEquals(List.of(FROZEN, "", ""), List.of(copy.text("A2"), copy.text("A9"), Edits.comment(copy, "A2")));
            assertTrue(Uno.as(XMergeable.class, copy.range("A2:D2")).getIsMerged());
            assertEquals("Sheet1", activeSheet(copy));
            copy.enter("A4", "3");
            assertEquals(changed("Sheet1.A4"), copy.text("A2"));
        }
    }

    @Test
    void theNoticeCoversNothingAndIsSeenOnOpening(User user, Spreadsheet sheet) {
        sheet.enter("A1", "A title that runs far out of its own cell. ".repeat(8));
        sheet.enter("A2", "=" + floodingAt("2"));
        Uno.set(sheet.range("A1:AZ1"), "CharWeight", 150f);
        Edits.addSheet(sheet, RECORD);
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            List<Object> row = List.of(copy.values("A1:BZ1")[0]);
            assertTrue(row.indexOf(FROZEN) > 20, row.toString());
            assertEquals(row.indexOf(FROZEN), row.lastIndexOf(FROZEN));
            assertEquals(
                    List.of(150f, 100f),
                    Stream.of("AZ1", "BA1")
                            .map(cell -> Uno.get(copy.cell(cell), "CharWeight"))
                            .toList());
            assertEquals(RECORD + " 2", activeSheet(copy));
        }
    }

    @Test
    void whatIsHiddenOrLockedIsNotListed(User user, Spreadsheet sheet) {
        Edits.addSheet(sheet, "Key");
        sheet.enter("Key.A1", "1");
        sheet.put("A1:A2", new Object[] {2}, new Object[] {3});
        sheet.enter("B1", "=" + floodingAt("A1+A2+$Key.A1"));
        Uno.set(sheet.sheet(1), "IsVisible", false);
        Uno.set(sheet.cell("A2"), "CellProtection", new CellProtection(false, false, false, false));
        Edits.protection(sheet, 0).protect("secret");
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            assertEquals(List.of("Sheet1.A2"), listed(copy));
        }
    }

    @Test
    void aWholeColumnIsWatchedAsFarAsItIsUsedButNotWhatFollowsFromResults(User user, Spreadsheet sheet) {
        sheet.enter("A1", "2");
        sheet.enter("A2", "=" + floodingAt("2"));
        sheet.enter("A3", "=A2/3");
        sheet.enter("B1", "=" + floodingAt("SUM(A:A)"));
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            assertEquals(
                    List.of("Sheet1.A1", "Sheet1.A2", "Sheet1.A4"), listed(copy).subList(0, 3));
            assertEquals(22, listed(copy).size());
        }
    }

    @Test
    void aComputedTextIsWatchedWhateverTheDecimalSeparator(User user, Spreadsheet sheet) {
        sheet.enter("A1", "=1/2&\" m/s\"");
        sheet.enter("B1", "=" + floodingAt("A1"));
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            copy.recalculate();
            assertEquals(List.of("0,5 m/s", FROZEN), List.of(copy.text("A1"), copy.text("D1")));
            copy.enter("A1", "1 m/s");
            assertEquals(changed("Sheet1.A1"), copy.text("D1"));
        }
    }

    @Test
    void noFormulaReadsTheNotice(User user, Spreadsheet sheet) {
        Edits.addSheet(sheet, "Data");
        sheet.enter("A1", "2");
        sheet.enter("A2", "=COUNTA(A1:F1)");
        sheet.enter("Data.A1", "3");
        sheet.enter("B2", "=" + floodingAt("A2+SUM($Data.A1:Z1)"));
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            copy.recalculate();
            assertEquals(List.of("1", FROZEN, FROZEN), List.of(copy.text("A2"), copy.text("H1"), copy.text("Data.C1")));
        }
    }

    @Test
    void aDocumentWithNothingFrozenGetsNoNotice(User user, Spreadsheet sheet) {
        sheet.enter("A1", "=1+2");
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            assertArrayEquals(
                    new String[] {"Sheet1"}, copy.document().getSheets().getElementNames());
        }
    }
}
