package org.heatsheet.calc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.FunctionArgument;
import com.sun.star.sheet.XFunctionDescriptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.text.Language;
import org.heatsheet.text.Text;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.packaging.WizardTexts;
import org.heatsheet.tools.packaging.Zip;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sheet travels from its author, in English with a decimal point, to people whose Calc is set up otherwise. */
@ExtendWith(InCalc.class)
class SharingIT {
    private static final List<String> FORMATS = List.of(".ods", ".xlsx");

    @TempDir
    private static Path folder;

    /** COOLANT_HTC's closed form for flooding with water, at a size of 12.5 mm. */
    private static double flooding(double speed) {
        return 1900 * Math.pow(speed, 0.6) / Math.pow(0.0125, 0.4);
    }

    @BeforeAll
    static void write(Spreadsheet sheet) {
        sheet.put("A1:C2", new Object[] {"w", 2, "m/s"}, new Object[] {"size", "12.5", "мм"});
        sheet.enter("E1", "=COOLANT_HTC(\"convective\";$A$1:$C$2)");
        sheet.enter("E2", "=COOLANT_HTC(\"convective\";\"w\";B1*1.5;\"size\";\"1,25 cm\")");
        sheet.enterArray("E3:E4", "=COOLANT_HTC(\"convective\";$A$1:$C$2;\"w\";B1*{0.5|2})");
        sheet.enter("E5", "=E1/1000");
        sheet.enter("E6", "=HEAT_CHECK(\"coolant\";$A$1:$C$2)");
        sheet.enter("E7", "=COOLANT_HTC(\"convective\";$A$1:$C$2;\"w\";-0.5)");
        sheet.enter("E8", "=HEAT_WHY(E7)");
        FORMATS.forEach(format -> sheet.saveAs(original(format)));
    }

    private static Path original(String format) {
        return folder.resolve("original" + format);
    }

    private static void assertResults(Spreadsheet sheet, double speed, Language language) {
        double[] expected = {
            flooding(speed), flooding(1.5 * speed), flooding(speed / 2), flooding(2 * speed), flooding(speed) / 1000
        };
        for (int row = 1; row <= expected.length; row++) {
            assertEquals(expected[row - 1], sheet.number("E" + row), 1e-9, "E" + row);
        }
        assertEquals("OK", sheet.text("E6"));
        assertNotEquals(0, sheet.cell("E7").getError());
        String reason = sheet.text("E8");
        assertTrue(reason.startsWith(language == Language.RUSSIAN ? "w = -0,5 м/с" : "w = -0.5 m/s"), reason);
    }

    private static void assertLive(Office reader, Path file, double speed, Language language) {
        try (Spreadsheet sheet = reader.open(file)) {
            sheet.recalculate();
            assertResults(sheet, speed, language);
            sheet.cell("B1").setValue(3.5);
            assertResults(sheet, 3.5, language);
        }
    }

    @Test
    void noPathOfTheAuthorsIsSaved(Office author) throws IOException {
        for (String format : FORMATS) {
            Zip.read(Files.readAllBytes(original(format))).forEach((name, part) -> {
                String text = new String(part, UTF_8);
                for (String trace :
                        List.of("file:", ".oxt", ".jar", "" + author.folder().getFileName(), "" + folder)) {
                    assertFalse(text.contains(trace), name + " has " + trace);
                }
            });
        }
    }

    @ParameterizedTest(name = "{0}, {1}, English function names: {2}")
    @CsvSource({"en-US, de-DE, false", "en-US, en-US, true", "ru, ru-RU, false", "ru, ru-RU, true"})
    void anotherProfileRecalculatesTypesAndSendsBack(String ui, String locale, boolean englishNames, Office author) {
        Language language = ui.equals("ru") ? Language.RUSSIAN : Language.ENGLISH;
        OfficeProfile profile = new OfficeProfile()
                .language(ui)
                .locale(locale)
                .set("/org.openoffice.Office.Calc/Formula/Syntax", "EnglishFunctionName", "" + englishNames);
        try (Office reader = profile.start()) {
            for (String format : FORMATS) {
                assertLive(reader, original(format), 2, language);
                Path back = folder.resolve("back" + format);
                try (Spreadsheet sheet = reader.open(original(format))) {
                    String typed = "=COOLANT_HTC(\"convective\";$A$1:$C$2;\"w\";B1*1,5)";
                    typed = locale.equals("en-US") ? typed.replace(',', '.').replace(';', ',') : typed;
                    sheet.type("E2", typed);
                    assertEquals(typed, Uno.get(sheet.cell("E2"), "FormulaLocal"));
                    assertEquals(flooding(3), sheet.number("E2"), 1e-9);
                    sheet.saveAs(back);
                }
                assertLive(reader, back, 2, language);
                assertLive(author, back, 2, Language.ENGLISH);
            }
            assertEveryFunctionIsKnown(reader, language == Language.RUSSIAN && !englishNames ? "СУММ" : "SUM");
            assertWizardTexts(reader, language);
            if (language == Language.RUSSIAN && !englishNames) {
                assertWizardExamples(author, reader);
            }
        }
    }

    private static void assertEveryFunctionIsKnown(Office office, String nameOfSum) {
        try (Spreadsheet sheet = office.newSpreadsheet()) {
            sheet.enter("A1", "=SUM(1)");
            assertEquals("=" + nameOfSum + "(1)", Uno.get(sheet.cell("A1"), "FormulaLocal"), "the setting is in force");
            for (SheetFunction function : SheetFunctions.all()) {
                String typed = "=" + function.name() + "()";
                sheet.type("A1", typed);
                assertTrue(sheet.cell("A1").getFormula().startsWith("=ORG.HEATSHEET."), typed);
                assertEquals(typed, Uno.get(sheet.cell("A1"), "FormulaLocal"));
            }
        }
    }

    /** Calc shows ### for an argument whose text it cannot find. */
    private static void assertWizardTexts(Office office, Language language) {
        XFunctionDescriptions wizard =
                office.service(XFunctionDescriptions.class, "com.sun.star.sheet.FunctionDescriptions");
        for (SheetFunction function : SheetFunctions.all()) {
            PropertyValue[] entry = (PropertyValue[])
                    Uno.call(() -> Uno.as(XNameAccess.class, wizard).getByName(function.name()));
            Map<String, Object> shown =
                    Arrays.stream(entry).collect(Collectors.toMap(item -> item.Name, item -> item.Value));
            assertEquals(WizardTexts.description(function).in(language), shown.get("Description"));
            assertEquals(
                    function.arguments().stream()
                            .map(argument -> argument.name + ": " + argument.description.in(language))
                            .toList(),
                    shown.get("Arguments") instanceof FunctionArgument[] arguments
                            ? Arrays.stream(arguments)
                                    .map(argument -> argument.Name + ": " + argument.Description)
                                    .distinct()
                                    .toList()
                            : List.of(),
                    function.name());
        }
    }

    /** Typed as shown, each gives the same in Russian as in English. */
    private static void assertWizardExamples(Office english, Office russian) {
        try (Spreadsheet point = english.newSpreadsheet();
                Spreadsheet comma = russian.newSpreadsheet()) {
            for (SheetFunction function : SheetFunctions.all()) {
                Text example = WizardTexts.example(function);
                point.type("B1", example.in(Language.ENGLISH));
                comma.type("B1", example.in(Language.RUSSIAN));
                assertEquals(
                        List.of(0, 0),
                        List.of(point.cell("B1").getError(), comma.cell("B1").getError()),
                        function.name());
                assertEquals(point.cell("B1").getValue(), comma.cell("B1").getValue(), 1e-9, function.name());
            }
        }
    }
}
