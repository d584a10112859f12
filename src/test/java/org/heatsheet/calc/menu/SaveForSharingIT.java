package org.heatsheet.calc.menu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.heatsheet.calc.menu.Edits.comment;
import static org.heatsheet.calc.menu.Edits.flooding;
import static org.heatsheet.calc.menu.Edits.floodingAt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.awt.Rectangle;
import com.sun.star.beans.PropertyValue;
import com.sun.star.document.XDocumentProperties;
import com.sun.star.document.XDocumentPropertiesSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XDatabaseRanges;
import com.sun.star.sheet.XViewFreezable;
import com.sun.star.sheet.XViewSplitable;
import com.sun.star.table.CellContentType;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XTableChart;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import com.sun.star.util.XMergeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.heatsheet.calc.InCalc;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.packaging.Zip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The copies are read, and recalculated, by a Calc that lacks the add-in. */
@ExtendWith(AtTheMenu.class)
class SaveForSharingIT {
    private static final int NOT_AVAILABLE = 0x7FFF;
    private static final double CLOSE = 1e-9;

    private static final Office READER = InCalc.withoutAddIn();

    @TempDir
    private Path folder;

    private Spreadsheet copyOf(Spreadsheet sheet, String format, User user) throws IOException {
        Path file = folder.resolve("копия 100%" + format);
        Edits.forget(sheet);
        user.share(sheet, file).says("Saved " + file).finish("OK");
        assertTrue(Edits.isUntouched(sheet));
        assertEquals("", Uno.as(XModel.class, sheet.document()).getURL());
        Zip.read(Files.readAllBytes(file))
                .forEach((name, part) -> assertFalse(
                        new String(part, UTF_8).toLowerCase(Locale.ROOT).contains("heatsheet.heatsheet.coolant"),
                        name));
        Spreadsheet copy = READER.open(file);
        copy.recalculate();
        return copy;
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void heatSheetFormulasBecomeValuesAndTheRestStaysLive(String format, User user, Spreadsheet sheet)
            throws IOException {
        Edits.addSheet(sheet, "Second");
        sheet.enter("A1", "2");
        sheet.enter("B1", "=" + floodingAt("A1"));
        sheet.enter("C1", "=B1*A1");
        sheet.enter("D1", "=ROUND(" + floodingAt("A1") + "/1000;1)");
        sheet.enterArray("A3:B4", "=" + floodingAt("{1;2|3;4}"));
        sheet.enterArray("D3:D4", "=A3:A4*A1");
        Uno.as(XMergeable.class, sheet.range("Second.A500:C500")).merge(true);
        sheet.enter("Second.Z500", "=" + floodingAt("$Sheet1.A1+3"));
        Uno.set(sheet.cell("B1"), "CellBackColor", 0xFFCC00);
        Uno.set(sheet.cell("B1"), "NumberFormat", 2);
        CellRangeAddress plotted = Ranges.address(sheet.range("A3:B4"));
        charts(sheet)
                .addNewByName(
                        "plot", new Rectangle(0, 5000, 8000, 6000), new CellRangeAddress[] {plotted}, false, false);

        try (Spreadsheet copy = copyOf(sheet, format, user)) {
            copy.enter("A1", "10");
            assertEquals(flooding(2, 10), copy.number("B1"), CLOSE);
            assertEquals(10 * flooding(2, 10), copy.number("C1"), CLOSE);
            assertEquals(18.2, copy.number("D1"));
            assertEquals(flooding(4, 10), copy.number("B4"), CLOSE);
            assertEquals(10 * flooding(3, 10), copy.number("D4"), CLOSE);
            assertEquals(flooding(5, 10), copy.number("Second.Z500"), CLOSE);
            for (String cell : List.of("B1", "D1", "A3", "B4", "Second.Z500")) {
                assertEquals(CellContentType.VALUE, copy.cell(cell).getType(), cell);
            }
            assertEquals("=COOLANT_HTC(\"convective\",\"w\",A1,\"size\",10)", comment(copy, "B1"));
            assertTrue(comment(copy, "A3").startsWith("A3:B4: {=COOLANT_HTC("), comment(copy, "A3"));
            assertEquals("", comment(copy, "B4") + comment(copy, "C1") + comment(copy, "D3"));
            assertEquals(sheet.text("B1"), copy.text("B1"));
            assertEquals(0xFFCC00, Uno.get(copy.cell("B1"), "CellBackColor"));
            Object chart = Uno.call(() -> charts(copy).getByName(charts(copy).getElementNames()[0]));
            assertEquals(
                    "A3:B4",
                    CellPosition.nameOf(Uno.as(XTableChart.class, chart).getRanges()[0]));
        }
        assertEquals(CellContentType.FORMULA, sheet.cell("B1").getType());
        assertEquals("", comment(sheet, "B1"));
    }

    private static XTableCharts charts(Spreadsheet sheet) {
        return Uno.as(XTableChartsSupplier.class, sheet.sheet(0)).getCharts();
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void textStaysTextAndCommentsAreKept(String format, User user, Spreadsheet sheet) throws IOException {
        List<String> texts = List.of("=1+2", "007", "'quoted", " <two>  &  spaces ", "1/2", "шаг 😀", "two\nlines");
        for (int row = 1; row <= texts.size(); row++) {
            sheet.put("A" + row, new Object[] {texts.get(row - 1)});
            sheet.enter("B" + row, "=A" + row + "&LEFT(HEAT_VERSION();0)");
        }
        sheet.enterArray("C1:C2", "=A1:A2&LEFT(HEAT_VERSION();0)");
        sheet.enter("D1", "=HEAT_WHY(A1)");
        sheet.enter("D2", "=ISTEXT(D1)");
        sheet.enter("D3", "=\"HEAT_VERSION() \"&A2");
        sheet.enter("D4", "=\" a  <b>\"&HEAT_VERSION()");
        sheet.enter("D5", "=\"two\nlines\"");
        sheet.enterArray("F1:I3", "=HEAT_INPUTS(\"coolant\")");
        sheet.enter("D6", "=ISTEXT(G2)");
        Edits.addComment(sheet, "B1", "Checked\nby hand");
        Edits.addComment(sheet, "A1", "Only mine");

        try (Spreadsheet copy = copyOf(sheet, format, user)) {
            for (int row = 1; row <= texts.size(); row++) {
                assertEquals(texts.get(row - 1), copy.values("B" + row)[0][0]);
                assertEquals(CellContentType.TEXT, copy.cell("B" + row).getType());
            }
            assertArrayEquals(new Object[][] {{"=1+2"}, {"007"}}, copy.values("C1:C2"));
            assertEquals(List.of("TRUE", "TRUE"), List.of(copy.text("D2"), copy.text("D6")));
            assertEquals(sheet.cell("D3").getFormula(), copy.cell("D3").getFormula());
            assertEquals("two\nlines", copy.values("D5")[0][0]);
            assertEquals("=\" a  <b>\"&HEAT_VERSION()", comment(copy, "D4"));
            assertEquals("Checked\nby hand\n\n=A1&LEFT(HEAT_VERSION(),0)", comment(copy, "B1"));
            assertEquals("Only mine", comment(copy, "A1"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void errorsStayErrorsWithTheirReasons(String format, User user, Spreadsheet sheet) throws IOException {
        sheet.enter("A1", "=" + floodingAt("0"));
        sheet.enter("A2", "=SUM(A1)");
        sheet.enterArray("B1:B3", "=" + floodingAt("{1|-1}"));
        try (Spreadsheet copy = copyOf(sheet, format, user)) {
            for (String cell : List.of("A1", "A2", "B2", "B3")) {
                assertEquals(NOT_AVAILABLE, copy.cell(cell).getError(), cell);
            }
            assertEquals(flooding(1, 10), copy.number("B1"), CLOSE);
            assertTrue(comment(copy, "A1").endsWith(")\nw = 0 m/s: the coolant speed must be above 0"));
            assertEquals("w = -1 m/s: the coolant speed must be above 0", comment(copy, "B2"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void namesThatCallHeatSheetGoAndOthersStay(String format, User user, Spreadsheet sheet) throws IOException {
        Edits.addSheet(sheet, "Second");
        sheet.enter("A1", "2");
        Edits.define(sheet.document(), "speed", "$Sheet1.$A$1");
        Edits.define(sheet.document(), "cooling", floodingAt("speed"));
        Edits.define(sheet.document(), "twice", "2*cooling");
        Edits.define(sheet.sheet(1), "cooling", "speed+1");
        Edits.define(sheet.sheet(1), "local", floodingAt("3"));
        sheet.enter("B1", "=twice");
        sheet.enter("Second.A1", "=cooling");
        sheet.enter("Second.A2", "=local");
        try (Spreadsheet copy = copyOf(sheet, format, user)) {
            copy.enter("A1", "10");
            assertEquals(2 * flooding(2, 10), copy.number("B1"), CLOSE);
            assertEquals(11, copy.number("Second.A1"));
            assertEquals(flooding(3, 10), copy.number("Second.A2"), CLOSE);
            assertEquals(
                    "=twice\ntwice = 2*cooling\ncooling = COOLANT_HTC(\"convective\",\"w\",speed,\"size\",10)",
                    comment(copy, "B1"));
            assertArrayEquals(
                    new String[] {"speed"}, Edits.names(copy.document()).getElementNames());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void frozenRowsStayAndTheTemplatesPathGoes(String format, User user, Spreadsheet sheet) throws IOException {
        sheet.enter("A1", "=" + floodingAt("2"));
        Uno.as(XViewFreezable.class, User.controller(sheet)).freezeAtPosition(0, 3);
        XDocumentProperties properties =
                Uno.as(XDocumentPropertiesSupplier.class, sheet.document()).getDocumentProperties();
        properties.setTemplateURL("file:///home/ivan/lab.ots");
        try (Spreadsheet copy = copyOf(sheet, format, user)) {
            assertEquals(
                    "",
                    Uno.as(XDocumentPropertiesSupplier.class, copy.document())
                            .getDocumentProperties()
                            .getTemplateURL());
            assertEquals(3, Uno.as(XViewSplitable.class, User.controller(copy)).getSplitRow());
        }
    }

    @Test
    void aDatabaseRangeIsNotTakenForTheNameWithItsIndex(User user, Spreadsheet sheet) throws IOException {
        sheet.put("A1:A2", new Object[] {2}, new Object[] {3});
        Edits.define(sheet.document(), "cooling", floodingAt("2"));
        Uno.as(XDatabaseRanges.class, Uno.get(sheet.document(), "DatabaseRanges"))
                .addNewByName("data", Ranges.address(sheet.range("A1:A2")));
        sheet.enter("B1", "=SUM(data)");
        sheet.enter("B2", "=" + floodingAt("SUM(data)"));
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            copy.enter("A2", "10");
            assertEquals(12, copy.number("B1"));
            assertEquals(flooding(5, 10), copy.number("B2"), CLOSE);
            assertTrue(copy.text("D1").startsWith("Out of date: Sheet1.A2"), copy.text("D1"));
        }
    }

    /** Java 24 and later allow 100,000 escaped characters in a file; the options make any Java do so. */
    @Test
    void aLargeDocumentPassesTheXmlParser() {
        String limits = "-Djdk.xml.maxGeneralEntitySizeLimit=100000 -Djdk.xml.totalEntitySizeLimit=100000";
        try (User user = new User(new OfficeProfile().javaOptions(limits));
                Spreadsheet sheet = user.office.newSpreadsheet()) {
            sheet.enter("A1", "=" + floodingAt("2"));
            sheet.enter("B1", "=LEN(\"" + "<".repeat(200) + "\")");
            sheet.fillDown("B1:B600");
            Path file = folder.resolve("large.ods");
            user.share(sheet, file).says("Saved").finish("OK");
            try (Spreadsheet copy = READER.open(file)) {
                assertEquals(flooding(2, 10), copy.number("A1"), CLOSE);
                assertEquals(200, copy.number("B600"));
            }
        }
    }

    @Test
    void whatReadsAFrozenFormulaIsFrozenToo(User user, Spreadsheet sheet) throws IOException {
        sheet.enter("A1", "2");
        sheet.enter("A2", "=" + floodingAt("A1"));
        sheet.enter("A3", "=A2/1000");
        sheet.enter("A4", "=A1*A1");
        sheet.enter("B1", "5");
        sheet.enter("B2", "=FORMULA(A2)");
        sheet.type("B3", "=MULTIPLE.OPERATIONS(A3;A1;B1)");
        sheet.type("B4", "=MULTIPLE.OPERATIONS(A4;A1;B1)");
        try (Spreadsheet copy = copyOf(sheet, ".ods", user)) {
            copy.enter("B1", "6");
            assertTrue(copy.text("B2").startsWith("=COOLANT_HTC("));
            assertEquals(flooding(5, 10) / 1000, copy.number("B3"), CLOSE);
            assertEquals(36, copy.number("B4"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void aProtectedSheetStaysProtectedAndItsHiddenFormulasHidden(String format, User user, Spreadsheet sheet)
            throws IOException {
        sheet.enter("A1", "=" + floodingAt("2"));
        sheet.enter("A2", "=" + floodingAt("3"));
        Edits.hideFormula(sheet, "A2");
        Edits.protection(sheet, 0).protect("secret");
        try (Spreadsheet copy = copyOf(sheet, format, user)) {
            assertEquals(flooding(3, 10), copy.number("A2"), CLOSE);
            assertTrue(comment(copy, "A1").startsWith("=COOLANT_HTC("));
            assertEquals("", comment(copy, "A2"));
            assertTrue(Edits.protection(copy, 0).isProtected());
        }
    }

    @Test
    void anOpenFileIsNeverReplacedEvenThroughALink(User user, Spreadsheet sheet) throws IOException {
        Path file = folder.resolve("my lab.ods");
        sheet.enter("A1", "=" + floodingAt("2"));
        Uno.run(() -> Uno.as(XStorable.class, sheet.document())
                .storeAsURL(file.toUri().toString(), new PropertyValue[] {Uno.property("Password", "secret")}));
        byte[] saved = Files.readAllBytes(file);
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
        for (Path target : List.of(file, link.resolve("my lab.ods"))) {
            user.share(sheet, target).press("Yes");
            user.nextDialog().says("is open", "Nothing was saved").finish("OK");
        }
        assertArrayEquals(saved, Files.readAllBytes(file));

        user.choose("Save a Copy for Sharing…", sheet);
        user.nextDialog().press("Save");
        Path offered = folder.resolve("my lab (values).ods");
        user.nextDialog().says("Saved " + offered, "without a password").finish("OK");
        try (Spreadsheet copy = READER.open(offered)) {
            assertEquals(flooding(2, 10), copy.number("A1"), CLOSE);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void anotherFileIsReplacedOnlyWithConsent(String format, User user, Spreadsheet sheet) throws IOException {
        sheet.enter("A1", "=" + floodingAt("2"));
        int size = 1_000_000;
        Path file = Files.write(folder.resolve("old" + format), new byte[size]);
        Dialog question = user.share(sheet, file).says("exists");
        assertEquals(size, Files.size(file));
        question.press("Yes");
        user.nextDialog().says("Saved").finish("OK");
        assertTrue(Files.size(file) < size);
        try (Spreadsheet copy = READER.open(file)) {
            assertEquals(flooding(2, 10), copy.number("A1"), CLOSE);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".ods", ".xlsx"})
    void aFileThatCannotBeWrittenIsReportedWithTheCause(String format, User user, Spreadsheet sheet)
            throws IOException {
        int documents = user.documents().size();
        Path file = Files.createSymbolicLink(folder.resolve("copy" + format), folder.resolve("gone/copy" + format));
        user.share(sheet, file)
                .says("could not be written: its folder does not exist")
                .finish("OK");
        assertEquals(documents, user.documents().size());
    }

    @Test
    void cancellingWritesNothing(User user, Spreadsheet sheet) {
        user.choose("Save a Copy for Sharing…", sheet);
        user.nextDialog()
                .type("File name:", folder.resolve("copy.ods").toString())
                .finish("Cancel");
        assertFalse(Files.exists(folder.resolve("copy.ods")));
    }
}
