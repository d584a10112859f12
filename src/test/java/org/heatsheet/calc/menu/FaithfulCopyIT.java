package org.heatsheet.calc.menu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.drawing.XDrawPageSupplier;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XSheetOutline;
import com.sun.star.table.TableOrientation;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XChangesBatch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.heatsheet.calc.InCalc;
import org.heatsheet.calc.odf.XmlParts;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Refusal;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.packaging.Zip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A copy for sharing opens, and says neither less nor more than its original. */
@ExtendWith(AtTheMenu.class)
class FaithfulCopyIT {
    private static final String FROZEN = "Frozen copy: the results do not follow the inputs.";
    private static final String NOTICE = "Frozen values.A1";

    @TempDir
    private Path folder;

    private Spreadsheet copyOf(Spreadsheet sheet, String format, User user) {
        user.share(sheet, folder.resolve("copy" + format)).says("Saved").finish("OK");
        return InCalc.withoutAddIn().open(folder.resolve("copy" + format));
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void anyCharacterMayStandInAWatchedCell(String format, User user, Spreadsheet sheet) {
        List<String> texts =
                List.of("soft\u000bbreak", "a\tb", "\t lead", "bell\u0007", "two\r\nlines", "😀".repeat(3000), "<&>");
        for (int row = 1; row <= texts.size(); row++) {
            sheet.put("A" + row, new Object[] {texts.get(row - 1)});
            sheet.enter("B" + row, "=LEN(A" + row + "&HEAT_VERSION()&\"\u000b\")");
        }
        try (Spreadsheet copy = copyOf(sheet, format, user)) {
            copy.recalculate();
            assertEquals(FROZEN, copy.text(NOTICE));
            copy.enter("A2", "other");
            assertTrue(copy.text(NOTICE).startsWith("Out of date: Sheet1.A2"));
        }
    }

    /** 4 is strict 1.2, 10 strict 1.3, and 3 the newest with extensions. */
    @ParameterizedTest
    @ValueSource(shorts = {4, 10})
    void strictOpenDocumentKeepsItsConditionsAndGetsTheAlarms(short version, User user, Spreadsheet sheet) {
        sheet.enter("A1", "2");
        sheet.enter("B1", "=" + Edits.floodingAt("A1"));
        Edits.addCondition(sheet, "B1", "$A$1>1");
        setOdfVersion(user, version);
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            assertEquals(Edits.flooding(2, 10), copy.number("B1"), 1e-9);
            assertEquals("$A$1>1", Edits.condition(copy, "B1").orElseThrow());
            assertTrue(Edits.condition(copy, "A1").isPresent());
            copy.enter("A1", "3");
            assertTrue(copy.text(NOTICE).startsWith("Out of date"));
        } finally {
            setOdfVersion(user, (short) 3);
        }
    }

    private static void setOdfVersion(User user, short version) {
        Object node = Uno.call(() -> user.office
                .service(XMultiServiceFactory.class, "com.sun.star.configuration.ConfigurationProvider")
                .createInstanceWithArguments(
                        "com.sun.star.configuration.ConfigurationUpdateAccess",
                        new Object[] {Uno.property("nodepath", "/org.openoffice.Office.Common/Save/ODF")}));
        Uno.set(node, "DefaultVersion", version);
        Uno.run(Uno.as(XChangesBatch.class, node)::commitChanges);
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void warningsGoAlongAndHiddenInputsStayHidden(String format, User user, Spreadsheet sheet) {
        sheet.enter("C1", "2.125");
        Uno.set(Uno.as(XColumnRowRange.class, sheet.range("C1")).getColumns(), "IsVisible", false);
        sheet.enter(
                "A1",
                "=CONTACT_TEMP(\"mean\";\"work\";\"steel 45\";\"tool\";\"T15K6\";\"V\";C1;\"s\";0.2;\"t\";2;\"h\";0.2)");
        try (Spreadsheet copy = copyOf(sheet, format, user)) {
            assertTrue(
                    Edits.comment(copy, "A1").contains("Warning: V = 2.125 m/min is unusually low"),
                    Edits.comment(copy, "A1"));
            assertEquals(FROZEN + " Cells with a warning in their comment: 1, first Sheet1.A1.", copy.text(NOTICE));
            assertFalse(Arrays.deepToString(copy.values("Frozen values.A1:E20")).contains("2.125"));
            copy.enter("C1", "3");
            assertTrue(copy.text(NOTICE).startsWith("Out of date: Sheet1.C1"));
        }
    }

    @Test
    void aLabAsXlsxKeepsItsEquationsAndGainsNoZeros(User user) {
        try (Spreadsheet lab = user.office.open(Path.of("test-sheets/lab5-coolant.ods"));
                Spreadsheet copy = copyOf(lab, ".xlsx", user)) {
            assertEquals(drawings(lab), drawings(copy));
            Object[][] original = lab.values("Working.A1:H40");
            Object[][] copied = copy.values("Working.A1:H40");
            for (CellPosition place : CellPosition.allOf(Ranges.address(copy.range("A1:H40")))) {
                assertEquals(
                        original[place.row][place.column].getClass(),
                        copied[place.row][place.column].getClass(),
                        place.toString());
            }
        }
    }

    private static int drawings(Spreadsheet book) {
        return Uno.as(
                        XDrawPageSupplier.class,
                        Uno.call(() -> book.document().getSheets().getByName("Theory")))
                .getDrawPage()
                .getCount();
    }

    @Test
    void anIllFormedFileIsRefused() throws IOException {
        byte[] file = Zip.write(Map.of("content.xml", "<a><b:c/></a>".getBytes(UTF_8)));
        assertTrue(assertThrows(Refusal.class, () -> XmlParts.requireWellFormed(file))
                .getMessage()
                .contains("content.xml"));
    }

    @Test
    void rowsThatNeedNoEditComeThroughWhereverTheyAre(User user, Spreadsheet sheet) {
        Edits.addSheet(sheet, "Второй");
        for (String name : List.of("Sheet1.", "Второй.")) {
            sheet.enter(name + "A1", "=ROW()&\" <table:table-row> ж\"");
            sheet.fillDown(name + "A1:A300");
            for (int row : new int[] {1, 2, 120, 300, 5000}) {
                sheet.enter(name + "B" + row, "=" + Edits.floodingAt("ROW()/100"));
            }
            Uno.as(XSheetOutline.class, sheet.sheet(name.startsWith("S") ? 0 : 1))
                    .group(Ranges.address(sheet.range(name + "A100:A150")), TableOrientation.ROWS);
        }
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            copy.recalculate();
            for (String name : List.of("Sheet1.", "Второй.")) {
                assertEquals(
                        Arrays.deepToString(sheet.values(name + "A1:A301")),
                        Arrays.deepToString(copy.values(name + "A1:A301")));
                for (int row : new int[] {1, 2, 120, 300, 5000}) {
                    assertEquals(Edits.flooding(row / 100.0, 10), copy.number(name + "B" + row), 1e-9);
                }
            }
        }
    }
}
