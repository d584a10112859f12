package org.heatsheet.tools.workbooks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.beans.PropertyValue;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XSheetCondition;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heatsheet.calc.InCalc;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.workbooks.figures.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A lab in the hands of a student who brings measurements, materials and slips. */
@ExtendWith(InCalc.class)
class LabUseIT {
    private static final String LAB_1 = "lab1-heat-fluxes";
    private static final String LAB_3 = "lab3-contact-temperature";
    /** The first of the empty rows under the inputs, counted from the end of Case. */
    private static final int SPARE_ROW = -3;

    private static Spreadsheet open(Office office, String name) {
        return Contents.open(office, name, Language.ENGLISH);
    }

    private static void assertGives(double expected, Spreadsheet book, String formula) {
        assertEquals(expected, Contents.evaluate(book, formula), 1e-9 * Math.abs(expected), formula);
    }

    /** Holds that a run of table 3.1 is the example's cut with these changes, and with nothing else of the case. */
    private static void assertRun(Spreadsheet book, int run, String changes) {
        String example = "'work';'steel 45';'tool';'T15K6';'V';120;'s';0.3;'t';2;'h';0.3;'method';'manual';";
        assertGives(
                Contents.evaluate(book, "CONTACT_TEMP('mean';" + example + changes + ")"),
                book,
                "INDEX(Lab_table;" + run + ";10)");
    }

    @Test
    void measurementsCalibrateTheirLaws(Office office) {
        try (Spreadsheet book = open(office, LAB_3)) {
            double exponent = Contents.evaluate(book, "Fit_n");
            // The handbook's own force, with the flank's, must leave the law as it was.
            Contents.type(book, "case_Pz", "1230.9135");
            assertEquals(exponent, Contents.evaluate(book, "Fit_n"), 1e-6);
            Contents.type(book, "case_Pz", "1500");
            Contents.type(book, "case_Py", "900");
            assertRun(book, 1, "'k';2.2;'Pz';1500;'Py';900");
            // By hand: the flank takes 0.25·600·b·h and that over 0.6, the forces go as s^0.75, and k as s^−0.241.
            double flank = 0.25 * 600 * 2 * Math.sqrt(2) * 0.3;
            String finer = ";Scaled;'s';0.15)";
            assertGives((1500 - flank) * Math.pow(0.5, 0.75), book, "HEAT_VALUE('cutting';'Pz0'" + finer);
            assertGives((900 - flank / 0.6) * Math.pow(0.5, 0.75), book, "HEAT_VALUE('cutting';'Pn0'" + finer);
            assertGives(2.2 * Math.pow(0.5, -0.241), book, "HEAT_VALUE('cutting';'k'" + finer);
            assertRun(book, 2, "'work';'steel 20'");
        }
    }

    @Test
    void aMeasuredGrindingForceFollowsTheDepth(Office office) {
        try (Spreadsheet book = open(office, "lab8-grinding")) {
            Contents.type(book, "case_Pz", "90");
            assertEquals("OK", Contents.text(book, "Status"));
            assertGives(45, book, "HEAT_VALUE('grinding';'Pz';Scaled;'t';0.01)");
            assertGives(Contents.evaluate(book, "INDEX(Results_Task;5;3)"), book, "INDEX(Lab_table;1;9)");
        }
    }

    @Test
    void aTypedSourceOfLab7ScalesAlongItsTable(Office office) {
        try (Spreadsheet book = open(office, "lab7-workpiece")) {
            Contents.type(book, "case_P", "300");
            assertGives(300, book, "INDEX(Lab_table;1;6)");
            assertGives(150, book, "INDEX(Lab_table;4;6)");
        }
    }

    @Test
    void aPropertyInASpareRowStaysWithItsMaterial(Office office) {
        try (Spreadsheet book = open(office, LAB_3)) {
            // The third input goes under the two yellow rows.
            Contents.unprotect(book);
            Contents.type(book, "Case", SPARE_ROW, 0, "λ_w", "0.3", "W/(cm·K)");
            Contents.type(book, "Case", SPARE_ROW + 1, 0, "lambda_t", "20");
            Contents.type(book, "Case", SPARE_ROW + 2, 0, "beta", "80");
            assertRun(book, 1, "'k';2.2;'beta';80;'lambda_w';30;'lambda_t';20");
            assertRun(book, 2, "'work';'steel 20';'beta';80;'lambda_t';20");
            assertRun(book, 4, "'k';2.2;'beta';80;'lambda_w';30;'tool';'VK8'");
            assertGives(Contents.evaluate(book, "INDEX(Lab_table;1;10)"), book, "INDEX(Results_Task;5;3)");
        }
    }

    @Test
    void ownMaterialsServeTheCaseAndARun(Office office) {
        String bronze = "'work';'my bronze';'lambda_w';60;'omega_w';2E-5;'sigma_b';500;'k';1.9;'kc11';900;'mc';0.25";
        try (Spreadsheet book = open(office, LAB_3)) {
            Contents.type(book, "Work_own", 1, 0, "my bronze", "", "60", "2E-5", "500", "1,9", "900", "0.25");
            Contents.type(book, "Tool_own", 0, 0, "my cermet", "", "15", "6E-6");
            Contents.type(book, "Lab_table", 1, 1, "my bronze");
            assertRun(book, 1, "'k';2.2");
            assertRun(book, 2, bronze);
            Contents.type(book, "case_work", "my bronze");
            Contents.type(book, "case_tool", "my cermet");
            assertEquals(List.of(), Contents.errors(book));
            assertRun(book, 1, bronze + ";'lambda_t';15");
            assertRun(book, 3, "'work';'SCh20';'lambda_t';15");
            assertRun(book, 4, bronze + ";'tool';'VK8'");
            assertGives(Contents.evaluate(book, "INDEX(Lab_table;1;10)"), book, "INDEX(Results_Task;5;3)");
            Contents.type(book, "Work_own", 1, 3, "20");
            assertTrue(
                    Contents.text(book, "Status").startsWith("Materials, D24: omega_w"), Contents.text(book, "Status"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lab1-heat-fluxes         | s=0,3 V=2_m/s h=300_µm
            lab2-tool-field          | h=0,3
            lab3-contact-temperature | s=0,3 V=120_m/min
            lab4-unsteady-cutting    | t_cut=4,0 t_idle=4000_ms
            lab6-cooled-tool         | alpha1=30_kW/(m²·K) t=2,0
            lab7-workpiece           | s=0,3 t=0.2_cm portion=0,2 k0=3,0
            lab8-grinding            | t=0,02 V_work=0,2_m/s
            lab9-burnishing          | r=5,0 P=1_kN
            """)
    void theSameValuesTypedOtherwiseChangeNothing(String name, String typed, Office office) {
        try (Spreadsheet book = open(office, name)) {
            Map<String, List<Double>> before = Contents.numbers(book);
            for (String change : typed.split(" ")) {
                String[] inputAndText = change.split("=");
                Contents.type(book, "case_" + inputAndText[0], inputAndText[1].replace('_', ' '));
            }
            assertEquals(List.of(), Contents.errors(book));
            Map<String, List<Double>> after = Contents.numbers(book);
            after.keySet().removeAll(List.of("Task", "Setup"));
            after.forEach((sheet, numbers) -> {
                assertEquals(before.get(sheet).size(), numbers.size(), sheet);
                for (int i = 0; i < numbers.size(); i++) {
                    assertEquals(
                            before.get(sheet).get(i), numbers.get(i), 1e-7 * (1 + Math.abs(numbers.get(i))), sheet);
                }
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lab1-heat-fluxes      | case_V      | 2       | 2 | B10: V
            lab1-heat-fluxes      | case_k      | 0       | 3 | B14: k
            lab1-heat-fluxes      | case_Pz     | large   | 3 | B18: Pz
            lab1-heat-fluxes      | case_work   | cheese  | 3 | B8:
            lab1-heat-fluxes      | Variant     | 31      | 3 | The sheet Variants has no variant 31
            lab4-unsteady-cutting | case_t_idle | -1      | 3 | B9: t_idle
            lab7-workpiece        | case_kc     | steel   | 3 | B13: kc must be a number
            lab7-workpiece        | case_t      | ''      | 3 | B8: t is empty
            """)
    void aSlipIsToldWithItsCell(String name, String cell, String typed, int level, String start, Office office) {
        try (Spreadsheet book = open(office, name)) {
            Contents.type(book, cell, typed);
            String status = Contents.text(book, "Status");
            assertTrue(status.startsWith(start), status);
            assertGives(level, book, "Status_level");
            for (String sheet : book.document().getSheets().getElementNames()) {
                boolean repeats = Stream.of(book.values(sheet + ".A1:A12"))
                        .anyMatch(row -> ("Correct the sheet Task. " + status).equals(row[0]));
                assertEquals(
                        level == 3 && !sheet.matches("Task|Theory|Conclusions|Variants|Materials|Setup"),
                        repeats,
                        sheet);
            }
        }
    }

    @Test
    void aRefusedMeasurementLeavesNoNumbersInASweep(Office office) {
        try (Spreadsheet book = open(office, LAB_1)) {
            Contents.type(book, "case_Pz", "50");
            assertEquals(
                    1,
                    Contents.numbers(new Object[][] {Contents.values(book, "Sweep_Wear")[0]})
                            .size());
        }
    }

    @Test
    void theReportNamesTheStudentAndWhatDiffersFromTheVariant(Office office) {
        try (Spreadsheet book = open(office, LAB_1)) {
            Contents.type(book, "Student", "A. Student");
            Contents.type(book, "Group", "M-21");
            Contents.type(book, "Variant", "7");
            Contents.type(book, "case_V", "77");
            Contents.type(book, "case_Pz", "1400");
            Contents.type(book, "Case", SPARE_ROW, 0, "beta", "75");
            List<String> report = texts(book, "Report");
            for (String text : List.of(
                    "A. Student",
                    "M-21",
                    "Variant 7, with changed data",
                    "Cutting speed *",
                    "Feed",
                    "* Differs from the variant. Also given: P_z\u00a0= 1400 N; β\u00a0= 75 °.")) {
                assertTrue(
                        report.stream()
                                .anyMatch(line -> line.equals(text) || text.startsWith("*") && line.startsWith(text)),
                        text + " is not in " + report);
            }
        }
    }

    @Test
    void theRussianReportWritesAddedInputsAndWarningsInTheCoursesSymbols(Office office) {
        try (Spreadsheet book = Contents.open(office, LAB_3, Language.RUSSIAN)) {
            Contents.type(book, "Variant", "7");
            Contents.type(book, "case_V", "400");
            Contents.type(book, "Case", SPARE_ROW, 0, "lambda_w", "38");
            assertTrue(Contents.text(book, "Status").contains("theta1 = "), Contents.text(book, "Status"));
            String note = Contents.text(book, "Report_note").replace('\u00a0', ' ');
            assertTrue(note.contains("λд = 38 Вт/(м·К)") && note.contains("Θ₁ = "), note);
            assertTrue(texts(book, "Отчёт").contains(Contents.text(book, "Report_note")));
        }
    }

    private static List<String> texts(Spreadsheet book, String sheet) {
        int place = List.of(book.document().getSheets().getElementNames()).indexOf(sheet);
        return Stream.of(Contents.values(book, place))
                .flatMap(Stream::of)
                .filter(cell -> cell instanceof String text && !text.isEmpty())
                .map(String.class::cast)
                .toList();
    }

    private static List<String> column(Spreadsheet book, String range) {
        return Stream.of(Contents.values(book, range))
                .map(row -> row[0].toString())
                .toList();
    }

    private static String marked(Spreadsheet book, String step, String value) {
        int row = column(book, "Row_names").indexOf(step);
        Contents.type(book, "Own_values", row, 0, value);
        return column(book, "Own_marks").get(row);
    }

    /** The figures are those of HeatMarkTest. */
    @Test
    void aFluxIsInMegawattsAndThePrintIsToldFromASlip(Office office) {
        try (Spreadsheet book = open(office, LAB_1)) {
            assertEquals("as printed", marked(book, "q2T", "2932"));
            assertEquals("OK", marked(book, "q2T", "293,2"));
            assertEquals("OK", marked(book, "q2T", "2.932E8 W/m²"));
            assertEquals("as printed", marked(book, "M1", "0.133"));
            assertEquals("wrong", marked(book, "M1", "2"));
        }
    }

    @Test
    void practiceHidesAStepUntilItIsAnsweredAndTheTeacherHasTheLastWord(Office office) {
        try (Spreadsheet book = open(office, "lab8-grinding")) {
            String length = "l\u00a0=\u00a0√(t·D)";
            Contents.type(book, "Fixed_practice", "yes");
            assertTrue(texts(book, "Working").contains(length));
            assertFalse(String.join("", texts(book, "Report")).contains("2.828"));
            assertEquals("wrong", marked(book, "l", "3"));
            assertTrue(texts(book, "Working").contains(length + " = √(0.02·400)"));
            Contents.type(book, "Tolerance", "10");
            assertEquals("OK", marked(book, "l", "3"));
            Contents.type(book, "Fixed_tolerance", "1");
            assertEquals("wrong", marked(book, "l", "3"));
        }
    }

    @Test
    void formulasAreProtectedAndSweepsMarkTheirWarnings(Office office) {
        try (Spreadsheet book = open(office, LAB_3)) {
            for (String range : List.of("Results_Task", "Own_marks")) {
                String formula = Contents.cell(book, range).getFormula();
                Contents.type(book, range, "1");
                assertEquals(formula, Contents.cell(book, range).getFormula(), range);
            }
            // b / h = 57 is far outside the fit for M2.
            Contents.type(book, "Sweep_Wear", "0.05");
            assertTrue(texts(book, "Wear").stream().anyMatch(text -> text.startsWith("! eta2")));
            assertTrue(texts(book, "Report").stream().anyMatch(text -> text.startsWith("Some of these points")));
        }
    }

    /** At one force the flux, and so the rise, is in proportion to the wheel's speed: 185.68 K at 35 m/s. */
    @Test
    void theWheelSpeedCountsAtOneForce(Office office) {
        try (Spreadsheet book = open(office, "lab8-grinding")) {
            Contents.type(book, "Sweep_Wheel_speed", "20");
            assertEquals(185.68271662 * 20 / 35, Contents.evaluate(book, "INDEX(Sweep_Wheel_speed;1;2)"), 1e-6);
        }
    }

    static Stream<String> labs() {
        return Workbooks.names().stream().filter(Workbooks::isLab);
    }

    @ParameterizedTest
    @MethodSource("labs")
    void theTheoryHasEveryFormulaAndTheRussianReportIsShortAndRussian(String name, Office office, @TempDir Path folder)
            throws IOException {
        try (Spreadsheet book = Contents.open(office, name, Language.RUSSIAN)) {
            List<String> steps = column(book, "Row_names");
            // The rows that are left are those of the table of materials, of constants, or of the refined method.
            assertEquals(
                    List.of(),
                    steps.stream()
                            .filter(step -> !Figures.steps(name).contains(step)
                                    && !step.matches("|(lambda|omega)_.|sigma_b|mu|Ko|f_mean|n|psi_max"))
                            .toList());
            for (String text : texts(book, "Отчёт")) {
                assertFalse(
                        text.replaceAll("arcsin|arctg|arsh|sin|cos|exp|max|min|erf", "")
                                .matches(".*(_|[a-z]{3}).*"),
                        text);
            }
            Path pdf = folder.resolve("report.pdf");
            Uno.run(() -> Uno.as(XStorable.class, book.document())
                    .storeToURL(
                            pdf.toUri().toString(),
                            new PropertyValue[] {Uno.property("FilterName", "calc_pdf_Export")}));
            long pages = Pattern.compile("/Type\\s*/Page\\b")
                    .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
                    .results()
                    .count();
            assertTrue(pages >= 4 && pages <= 8, pages + " pages");
        }
    }

    /** By hand: l = √(0.02·400) = 2.828 mm, and with l = 3 mm, q = 0.85·68.57·35 / (20·3) = 34.0 MW/m². */
    @Test
    void theWorkingMarksOwnValues(Office office) {
        try (Spreadsheet book = open(office, "lab8-grinding")) {
            List<Object> steps = Stream.of(Contents.values(book, "Row_names"))
                    .map(row -> row[0])
                    .toList();
            Map<String, String> own = Map.of("Pz", "68,6", "l", "3", "q", "34 MW/m²");
            own.forEach((step, value) -> Contents.type(book, "Own_values", steps.indexOf(step), 0, value));
            Object[][] marks = Contents.values(book, "Own_marks");
            assertEquals(
                    List.of("OK", "wrong", "follows", ""),
                    Stream.of("Pz", "l", "q", "Pe")
                            .map(step -> marks[steps.indexOf(step)][0])
                            .toList());
        }
    }

    @Test
    void materialsAndMethodsAreLists(Office office) {
        try (Spreadsheet book = open(office, LAB_1)) {
            assertEquals("Tool_names", choices(book, "case_tool"));
            assertEquals(
                    Set.of("\"refined\"", "\"manual\""),
                    Set.of(choices(book, "case_method").split(";")));
        }
    }

    private static String choices(Spreadsheet book, String cell) {
        return Uno.as(XSheetCondition.class, Uno.get(Contents.cell(book, cell), "Validation"))
                .getFormula1();
    }
}
