package org.heatsheet.calc.menu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.frame.XInfobarProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.heatsheet.calc.InCalc;
import org.heatsheet.calc.mend.MendOnOpening;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.packaging.Zip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's files, opened with the add-in and without it. */
@ExtendWith(AtTheMenu.class)
class ForeignFilesIT {
    private static final Path FOREIGN = Path.of("src/test/resources/foreign");

    /** From the reference rows. */
    private static final double GRAETZ_NU = 3.70999;

    @TempDir
    private Path folder;

    /** Each formula and what it shows, but for RAND. */
    private static Map<String, String> cells(Spreadsheet sheet) {
        Map<String, String> cells = new TreeMap<>();
        CalcDocument document = new CalcDocument(sheet.document());
        for (CellPosition place : document.formulas(CalcDocument.ANY_RESULT)) {
            String formula = document.cell(place).getFormula();
            // A newer Calc reads our short names itself, if the add-in is there.
            String spelling = formula.toLowerCase(Locale.ROOT).replaceAll("org.heatsheet.heatsheet.|_", "");
            cells.put(
                    place.toString(),
                    spelling + (formula.contains("RAND(") ? "" : " shows " + sheet.text(place.toString())));
        }
        return cells;
    }

    /** The cells that the add-in has made differ. */
    private static Set<String> differences(Spreadsheet with, Path file) {
        try (Spreadsheet without = InCalc.withoutAddIn().open(file, Uno.property("ReadOnly", true))) {
            Map<String, String> expected = cells(without);
            Map<String, String> found = cells(with);
            assertEquals(expected.keySet(), found.keySet());
            assertTrue(Edits.isUntouched(with));
            found.entrySet().removeAll(expected.entrySet());
            return found.keySet();
        }
    }

    private static boolean hasBar(Spreadsheet sheet) {
        return Uno.as(XInfobarProvider.class, User.controller(sheet)).hasInfobar(MendOnOpening.SERVICE);
    }

    /** A file as Excel writes it, with these cells after A1 = 2, and these defined names. */
    private Path xlsx(String cells, String names) throws IOException {
        Map<String, byte[]> parts = Zip.read(Files.readAllBytes(FOREIGN.resolve("no-heatsheet.xlsx")));
        parts.compute(
                "xl/worksheets/sheet1.xml",
                (name, xml) -> new String(xml, UTF_8)
                        .replaceFirst("<c r=\"B1\".*</row>", cells + "</row>")
                        .getBytes(UTF_8));
        parts.compute(
                "xl/workbook.xml",
                (name, xml) -> new String(xml, UTF_8)
                        .replace("</sheets>", "</sheets><definedNames>" + names + "</definedNames>")
                        .getBytes(UTF_8));
        return Files.write(folder.resolve("theirs.xlsx"), Zip.write(parts));
    }

    private static String cell(String address, String formula, double saved) {
        return "<c r=\"%s\"><f>%s</f><v>%s</v></c>".formatted(address, formula, saved);
    }

    @Test
    void aFileWithNoCallStartsNoJavaAndShowsNothing() throws IOException {
        Path lookalike = xlsx(
                cell("B1", "LEN(\"tool_flux(\")+my_tool_flux(A1)", 9),
                "<definedName name=\"heat_value\">SUM(1,2)</definedName>");
        try (User user = new User(new OfficeProfile())) {
            for (Path file : List.of(FOREIGN.resolve("no-heatsheet.xlsx"), lookalike)) {
                try (Spreadsheet sheet = user.office.open(file)) {
                    assertEquals(Set.of(), differences(sheet, file));
                    assertFalse(hasBar(sheet));
                }
            }
            assertFalse(user.office.runsJava());
            user.office.open(FOREIGN.resolve("one-heatsheet-call.xlsx")).close();
            assertTrue(user.office.runsJava());
        }
    }

    @Test
    void oneCallIsCalculatedWithItsDependentsAndNothingElse(User user) {
        Path file = FOREIGN.resolve("one-heatsheet-call.xlsx");
        try (Spreadsheet sheet = user.office.open(file)) {
            assertEquals(Set.of("B1", "F1"), differences(sheet, file));
            assertEquals(GRAETZ_NU + 2 + 77, sheet.number("F1"), 1e-5);
            assertTrue(hasBar(sheet));
        }
    }

    @Test
    void aMacroWithOneOfOurNamesKeepsItsValue(User user) {
        Path file = FOREIGN.resolve("own-power-fit.xlsx");
        try (Spreadsheet sheet = user.office.open(file)) {
            assertEquals(Set.of(), differences(sheet, file));
        }
    }

    @Test
    void noSavedValueIsLostWhereverTheCallsStand(User user) throws IOException {
        Path file = xlsx(
                cell("B1", "IFERROR(Power_Fit(A1*2,3),0)", 8)
                        + cell("C1", "IFERROR(my_udf(GRAETZ_NU(0.1)),0)", 77)
                        + cell("D1", "GRAETZ_NU(A1/20)", 1)
                        + cell("E1", "IFERROR(GRAETZ_NU(-1),5)", 5)
                        + cell("F1", "IFERROR(my_udf(two),0)", 77),
                "<definedName name=\"two\">2</definedName><definedName name=\"nusselt\">GRAETZ_NU(0.1)</definedName>");
        try (Spreadsheet sheet = user.office.open(file)) {
            assertEquals(Set.of("D1"), differences(sheet, file));
            assertEquals(GRAETZ_NU, sheet.number("D1"), 1e-5);
            assertTrue(sheet.cell("E1").getFormula().contains("ORG.HEATSHEET"));
        }
    }

    @Test
    void aCallInOneRowOfAFilledColumnIsFound(User user, Spreadsheet sheet) throws IOException {
        for (String odd : List.of("A1", "A50", "A99")) {
            sheet.enter("A1", "=ROW()*2");
            sheet.fillDown("A1:A99");
            sheet.enter(odd, "=GRAETZ_NU(0.1)");
            try (Spreadsheet opened = user.office.open(TripsIT.withShortNames(sheet, folder))) {
                assertEquals(GRAETZ_NU, opened.number(odd), 1e-5);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.1.0-lab5.ods", "1.1.0-lab5-ruined.ods"})
    void aWorkbookOfVersion110IsMadeSafeAgainstANewName(String name, User user) {
        try (Spreadsheet book = user.office.open(Path.of("src/test/resources/released", name))) {
            assertTrue(hasBar(book) && Edits.isUntouched(book));
            Edits.define(book.document(), "slip", "1");
            assertWhole(book);
        }
    }

    /** The worked example floods a tool with water. */
    static void assertWhole(Spreadsheet book) {
        book.enter("Z1", "=Status");
        book.enter("Z2", "=SUMPRODUCT((INDEX(Working;0;1)&\"\"=\"alpha\")*ISNUMBER(INDEX(Working;0;4)))");
        assertEquals("OK", book.text("Z1"));
        assertEquals(1, book.number("Z2"));
    }
}
