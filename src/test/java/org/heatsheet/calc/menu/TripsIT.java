package org.heatsheet.calc.menu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.heatsheet.calc.menu.Edits.flooding;
import static org.heatsheet.calc.menu.Edits.floodingAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.frame.XInfobarProvider;
import com.sun.star.table.XColumnRowRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heatsheet.calc.InCalc;
import org.heatsheet.calc.mend.MendOnOpening;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.packaging.Zip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files pass between the LibreOffice under test and this machine's own, with the add-in and without it. The two are
 * different versions under scripts/test-on.
 */
@ExtendWith(InCalc.class)
class TripsIT {
    private static final List<String> FORMATS = List.of(".ods", ".xlsx");

    private static final Office OWN = InCalc.onThisMachine(true);
    private static final Office OWN_WITHOUT = InCalc.onThisMachine(false);
    private static final Office TESTED_WITHOUT = InCalc.withoutAddIn();

    @TempDir
    private Path folder;

    private static void fill(Spreadsheet sheet) {
        sheet.enter("A1", "2");
        sheet.enter("B1", "=" + floodingAt("A1"));
        sheet.enterArray("B2:B3", "=IFERROR(" + floodingAt("A1*{2|3}") + ";0)");
        sheet.enter("B4", "=IFERROR(" + floodingAt("$Sheet1.$A$1*4") + ";0)");
        Edits.define(sheet.document(), "cooling", floodingAt("$Sheet1.$A$1*5"));
        sheet.enter("B5", "=cooling");
        sheet.enter("B6", "=" + floodingAt("A1*6+LEN(HEAT_WHY(A1))"));
        Uno.set(Uno.as(XColumnRowRange.class, sheet.range("B6")).getRows(), "IsFiltered", true);
        sheet.enter("B7", "=IFERROR(B1*7^0.6;0)");
        sheet.enter("C1", "=\"coolant_htc(\"&HEAT_CHECK(\"coolant\";\"w\";A1;\"size\";10)");
        Edits.addCondition(sheet, "A1", floodingAt("$A$1") + ">1");
    }

    private static void assertResults(Spreadsheet sheet, double speed, String trip) {
        for (int row = 1; row <= 7; row++) {
            String cell = "B" + row;
            assertEquals(
                    0,
                    sheet.cell(cell).getError(),
                    trip + ": " + sheet.cell(cell).getFormula());
            assertEquals(flooding(speed * row, 10), sheet.number(cell), 1e-9, trip + ": " + cell);
        }
        assertEquals("coolant_htc(OK", sheet.text("C1"), trip);
    }

    private static void assertLive(Office reader, Path file, String trip) {
        try (Spreadsheet sheet = reader.open(file)) {
            assertResults(sheet, 2, trip);
            assertTrue(Edits.isUntouched(sheet), trip);
            sheet.cell("A1").setValue(3);
            assertResults(sheet, 3, trip);
            String condition = Edits.condition(sheet, "A1").orElseThrow();
            assertTrue(condition.startsWith("ORG.HEATSHEET.HEATSHEET.COOLANTHTC("), trip + ": " + condition);
        }
    }

    private static boolean isWarned(Spreadsheet sheet) {
        return Uno.as(XInfobarProvider.class, User.controller(sheet)).hasInfobar(MendOnOpening.SERVICE);
    }

    private Path resaved(Office office, Path file, String format) {
        Path copy = folder.resolve("resaved" + format);
        try (Spreadsheet sheet = office.open(file)) {
            sheet.recalculate();
            sheet.saveAs(copy);
        }
        return copy;
    }

    @ParameterizedTest
    @CsvSource({"tested, .ods", "tested, .xlsx", "own, .ods", "own, .xlsx"})
    void everyTripEndsWithLiveFormulas(String author, String format, Office tested) {
        Path original = folder.resolve("original" + format);
        try (Spreadsheet sheet = (author.equals("own") ? OWN : tested).newSpreadsheet()) {
            fill(sheet);
            sheet.saveAs(original);
        }
        assertLive(tested, original, "to the tested");
        assertLive(OWN, original, "to the machine's own");
        Map.of("the tested", TESTED_WITHOUT, "the machine's own", OWN_WITHOUT).forEach((name, between) -> {
            for (String next : FORMATS) {
                Path file = resaved(between, original, next);
                String trip = "through " + name + " without the add-in, as " + next;
                assertLive(tested, file, trip + ", to the tested");
                assertLive(OWN, file, trip + ", to the machine's own");
            }
        });
    }

    /** The numbers are those that the file holds. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anXlsxThatVersion100SavedInANewerCalcOpens(boolean throughACalcWithout, Office tested) {
        Path saved = Path.of("src/test/resources/released/saved-in-25.2.xlsx");
        try (Spreadsheet sheet = tested.open(
                throughACalcWithout ? resaved(TESTED_WITHOUT, saved, ".ods") : saved, Uno.property("ReadOnly", true))) {
            sheet.recalculate();
            assertEquals(3.70999, sheet.number("A1"), 1e-5);
            assertEquals(573.710753969046, sheet.number("A2"), 1e-6);
            assertEquals(549.54363426942, sheet.number("A3"), 1e-6);
            assertEquals(sheet.number("A2"), sheet.number("A4"));
        }
    }

    /** The document as an .ods with short names, which no Calc reads by itself. */
    static Path withShortNames(Spreadsheet sheet, Path folder) throws IOException {
        Path file = folder.resolve("short.ods");
        sheet.saveAs(file);
        Map<String, byte[]> parts = Zip.read(Files.readAllBytes(file));
        String content = new String(parts.get("content.xml"), UTF_8);
        for (SheetFunction function : SheetFunctions.all()) {
            content = content.replace(
                    "ORG.HEATSHEET.HEATSHEET." + function.name().replace("_", "") + "(", function.name() + "(");
        }
        assertFalse(content.contains("ORG.HEATSHEET"));
        parts.put("content.xml", content.getBytes(UTF_8));
        return Files.write(file, Zip.write(parts));
    }

    @Test
    void everyFunctionIsMendedAndNoOtherName(Office tested, Spreadsheet sheet) throws IOException {
        fill(sheet);
        List<SheetFunction> functions = List.copyOf(SheetFunctions.all());
        for (int i = 0; i < functions.size(); i++) {
            sheet.enter("E" + (i + 1), "=" + functions.get(i).name() + "()");
        }
        sheet.enter("F1", "=my_own(1)+LEN(HEAT_VERSION())");
        Path file = withShortNames(sheet, folder);
        assertLive(tested, file, "with short names");
        try (Spreadsheet mended = tested.open(file)) {
            for (int row = 1; row <= functions.size(); row++) {
                assertEquals(
                        sheet.cell("E" + row).getFormula(),
                        mended.cell("E" + row).getFormula());
            }
            assertEquals(sheet.cell("F1").getFormula(), mended.cell("F1").getFormula());
        }
    }

    @Test
    void aRussianCalcMendsFormulasWithFractionsAndItsOwnFunctionNames(Spreadsheet sheet) throws IOException {
        fill(sheet);
        sheet.enter("D1", "=SUM(" + floodingAt("{0.5|1.5}") + ")");
        Path file = withShortNames(sheet, folder);
        Office russian = InCalc.russian();
        try (Spreadsheet mended = russian.open(file)) {
            assertEquals(flooding(0.5, 10) + flooding(1.5, 10), mended.number("D1"), 1e-9);
            assertLive(russian, Files.copy(file, folder.resolve("again.ods")), "in Russian");
        }
    }

    @Test
    void anArrayOnAProtectedSheetIsMendedToo(Office tested, Spreadsheet sheet) throws IOException {
        sheet.enterArray("A1:A2", "=" + floodingAt("{1|2}"));
        Edits.protection(sheet, 0).protect("secret");
        try (Spreadsheet opened = tested.open(withShortNames(sheet, folder))) {
            assertEquals(flooding(2, 10), opened.number("A2"), 1e-9);
            assertTrue(Edits.isUntouched(opened) && Edits.protection(opened, 0).isProtected());
            assertFalse(Edits.names(opened.document()).hasElements());
        }
    }

    @Test
    @ExtendWith(AtTheMenu.class)
    void aConditionOnAProtectedSheetIsKeptAndReported(User user) throws IOException {
        Path locked;
        try (Spreadsheet sheet = OWN.newSpreadsheet()) {
            fill(sheet);
            Edits.protection(sheet, 0).protect("secret");
            locked = withShortNames(sheet, folder);
        }
        try (Spreadsheet opened = user.office.open(locked)) {
            assertResults(opened, 2, "protected");
            assertTrue(isWarned(opened));
            assertTrue(Edits.condition(opened, "A1").orElseThrow().startsWith("coolant_htc("));
        }
    }
}
