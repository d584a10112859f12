package org.heatsheet.calc.menu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.document.XDocumentPropertiesSupplier;
import com.sun.star.frame.XDocumentTemplates;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XTitle;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.ucb.XSimpleFileAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heatsheet.calc.InCalc;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.ShippedFiles;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.packaging.Zip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(AtTheMenu.class)
class WorkbookMenuIT {
    private static final String LAB_1 = "Lab 1: Heat Fluxes in the Cutting Zone";
    private static final Path WORKBOOKS = Path.of("test-sheets");

    static List<String> workbooks() throws IOException {
        try (Stream<Path> files = Files.list(WORKBOOKS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".ods"))
                    .map(name -> name.replace(".ods", ""))
                    .sorted()
                    .toList();
        }
    }

    private static Spreadsheet open(String workbook, User user, Spreadsheet from) {
        String item = user.menu().entrySet().stream()
                .filter(entry -> entry.getValue().endsWith(MenuJob.OPEN + workbook))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow();
        return user.openWorkbook(item, from);
    }

    @ParameterizedTest
    @MethodSource("workbooks")
    void eachOpensUntitledAndCanBeExplainedAndShared(String name, User user, Spreadsheet from, @TempDir Path folder)
            throws IOException {
        Path shared = folder.resolve("shared.ods");
        try (Spreadsheet workbook = open(name, user, from)) {
            assertEquals("", Uno.as(XModel.class, workbook.document()).getURL());
            assertTrue(Uno.as(XTitle.class, workbook.document()).getTitle().startsWith("Untitled"));
            assertTrue(Edits.isUntouched(workbook));
            assertEquals(List.of(), new CalcDocument(workbook.document()).formulas(FormulaResult.ERROR));
            Path own = folder.resolve("own.ods");
            workbook.saveAs(own);
            assertTrue(part(WORKBOOKS.resolve(name + ".ods"), "meta.xml").contains(title(workbook)));
            assertFalse(part(own, "meta.xml")
                    .contains(user.office.folder().getFileName().toString()));
            user.share(workbook, shared).says("Formulas replaced").finish("OK");
            assertSameResults(workbook, shared);
            new Panel(user, workbook).explain(firstResult(workbook)).says("\nWorking\n");
        }
        assertFalse(part(shared, "content.xml").contains("ORG.HEATSHEET"));
        assertFalse(part(shared, "content.xml").contains("NA()\""));
    }

    /** The first number that a HeatSheet function gives. */
    private static String firstResult(Spreadsheet workbook) {
        CalcDocument book = new CalcDocument(workbook.document());
        return book.formulas(FormulaResult.VALUE).stream()
                .filter(place -> book.cell(place).getFormula().contains("ORG.HEATSHEET"))
                .map(place -> book.sheetName(place.sheet) + "." + place)
                .findFirst()
                .orElseThrow();
    }

    private static void assertSameResults(Spreadsheet workbook, Path shared) {
        try (Spreadsheet copy = InCalc.withoutAddIn().open(shared)) {
            copy.recalculate();
            for (String sheet : workbook.document().getSheets().getElementNames()) {
                Object[][] expected = workbook.values(sheet + ".A1:Z150");
                Object[][] actual = copy.values(sheet + ".A1:Z150");
                for (CellPosition place : CellPosition.allOf(Ranges.address(copy.range("A1:Z150")))) {
                    Object value = actual[place.row][place.column];
                    if (expected[place.row][place.column] instanceof Double number) {
                        // The file holds 15 digits, and some cells are differences of nearly equal numbers.
                        assertEquals(number, (Double) value, 1e-9 * (1 + Math.abs(number)), sheet + "." + place);
                    } else if (!expected[place.row][place.column].equals(value)
                            && !value.toString().startsWith("Frozen copy:")) {
                        // Only a hint on editing may be replaced.
                        assertEquals(
                                "Sheet_hint",
                                Uno.get(workbook.cell(sheet + "." + place), "CellStyle"),
                                sheet + "." + place);
                    }
                }
            }
        }
    }

    private static String title(Spreadsheet workbook) {
        return "<dc:title>"
                + Uno.as(XDocumentPropertiesSupplier.class, workbook.document())
                        .getDocumentProperties()
                        .getTitle() + "<";
    }

    private static String part(Path file, String name) throws IOException {
        return new String(Zip.read(Files.readAllBytes(file)).get(name), UTF_8);
    }

    @Test
    void theMenuHasEveryFileInBothLanguages(User user) throws IOException {
        List<String> offered = user.menu().values().stream()
                .filter(url -> url.contains(MenuJob.OPEN))
                .map(url -> url.substring(url.indexOf('=') + 1))
                .sorted()
                .toList();
        assertEquals(
                workbooks().stream()
                        .flatMap(name -> Stream.of(name, ShippedFiles.OTHER_LANGUAGE + name))
                        .sorted()
                        .toList(),
                offered);
    }

    @Test
    void anEnglishMenuOffersTheRussianOnes(User user, Spreadsheet from) {
        try (Spreadsheet lab = open(ShippedFiles.OTHER_LANGUAGE + "lab8-grinding", user, from)) {
            assertEquals("Работа 8. Температура при шлифовании", lab.text("Задание.A1"));
        }
    }

    @Test
    void aRussianMenuOpensTheRussianOnesAndOffersTheEnglish() {
        try (User user = new User(new OfficeProfile().language("ru").locale("ru-RU"));
                Spreadsheet from = user.office.newSpreadsheet();
                Spreadsheet russian = open("lab8-grinding", user, from);
                Spreadsheet english = open(ShippedFiles.OTHER_LANGUAGE + "lab8-grinding", user, russian)) {
            assertEquals("Работа 8. Температура при шлифовании", russian.text("A1"));
            assertEquals("Lab 8. Temperature in grinding", english.text("A1"));
        }
    }

    @Test
    void everyCopyIsFresh(User user, Spreadsheet from) {
        try (Spreadsheet first = user.openWorkbook(LAB_1, from)) {
            first.enter("Z99", "mine");
            try (Spreadsheet second = user.openWorkbook(LAB_1, first)) {
                assertNotEquals("mine", second.text("Z99"));
            }
        }
    }

    @Test
    void theTemplateManagerListsThem(User user) throws IOException {
        XDocumentTemplates templates =
                user.office.service(XDocumentTemplates.class, "com.sun.star.frame.DocumentTemplates");
        templates.update();
        for (String group : List.of("/HeatSheet", "/HeatSheet-ru")) {
            String[] listed = Uno.call(() -> user.office
                    .service(XSimpleFileAccess.class, "com.sun.star.ucb.SimpleFileAccess")
                    .getFolderContents(templates.getContent().getIdentifier().getContentIdentifier() + group, true));
            assertEquals(workbooks().size(), listed.length, List.of(listed).toString());
        }
    }
}
