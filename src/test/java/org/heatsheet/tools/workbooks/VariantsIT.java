package org.heatsheet.tools.workbooks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.heatsheet.calc.InCalc;
import org.heatsheet.catalogue.materials.Material;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every variant and every material through each lab, and the teacher's workbook against them. */
@ExtendWith(InCalc.class)
class VariantsIT {
    private static final int VARIANTS = 30;
    private static final int MARKED_ANSWERS = 4;

    static List<String> labs() {
        return Workbooks.names().stream().filter(Workbooks::isLab).toList();
    }

    static Stream<String> labsWithMaterials() {
        return labs().stream().filter(name -> !name.contains("coolant"));
    }

    @ParameterizedTest
    @MethodSource("labs")
    void everyVariantIsSoundAndMatchesTheKey(String name, Office office) {
        Object[][] key;
        try (Spreadsheet teacher = Contents.open(office, Workbooks.TEACHER, Language.ENGLISH)) {
            key = Contents.values(teacher, "Key_" + (labs().indexOf(name) + 1));
        }
        assertEquals(VARIANTS + 1, key.length);
        Set<List<Double>> distinct = new HashSet<>();
        try (Spreadsheet book = Contents.open(office, name, Language.ENGLISH)) {
            boolean hasTable = NamedRanges.names(book).contains("Run_warnings");
            for (int variant = 0; variant <= VARIANTS; variant++) {
                Contents.type(book, "Variant", String.valueOf(variant));
                assertSound(book, "variant " + variant);
                assertTrue(
                        Contents.cell(book, "Status_level").getValue() <= 1,
                        variant + ": " + Contents.text(book, "Status"));
                assertEquals(String.valueOf(variant), Contents.text(book, "Variant_stated"));
                if (hasTable) {
                    assertEquals(List.of(), listed(book, "Run_warnings"), "variant " + variant);
                }
                List<Double> row = Contents.numbers(new Object[][] {key[variant]});
                List<Double> answers = row.subList(row.size() - MARKED_ANSWERS, row.size());
                List<Double> byHand = Stream.of(Contents.values(book, "Results_Task"))
                        .map(result -> (Double) result[2])
                        .toList();
                for (double answer : answers) {
                    assertTrue(
                            byHand.stream().anyMatch(value -> Math.abs(value / answer - 1) < 1e-9),
                            variant + ": " + answer + " is not among " + byHand);
                }
                distinct.add(answers);
            }
        }
        assertEquals(VARIANTS + 1, distinct.size());
    }

    /** In Russian, so that the Cyrillic grades are read too. The two lists go side by side, which halves the work. */
    @ParameterizedTest
    @MethodSource("labsWithMaterials")
    void everyListedMaterialWorks(String name, Office office) {
        try (Spreadsheet book = Contents.open(office, name, Language.RUSSIAN)) {
            List<String> works = listed(book, "Work_names");
            List<String> tools =
                    NamedRanges.names(book).contains("Tool_names") ? listed(book, "Tool_names") : List.of();
            assertEquals(
                    Material.named(material -> material.role.equals("work"))
                            .words()
                            .size(),
                    works.size());
            for (int i = 0; i < Math.max(works.size(), tools.size()); i++) {
                Contents.type(book, "case_work", works.get(i % works.size()));
                if (!tools.isEmpty()) {
                    Contents.type(book, "case_tool", tools.get(i % tools.size()));
                }
                assertSound(book, works.get(i % works.size()));
            }
        }
    }

    private static List<String> listed(Spreadsheet book, String range) {
        return Stream.of(Contents.values(book, range))
                .map(row -> (String) row[0])
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static void assertSound(Spreadsheet book, String what) {
        assertEquals(List.of(), Contents.errors(book), what + ": " + Contents.text(book, "Status"));
        assertEquals("", Contents.text(book, "Working_fault"), what);
    }

    /** The worked example of lab 8 has Θmax = 185.683 K, by a separate SciPy program. */
    @Test
    void theTeacherMarksAgainstTheTolerance(Office office) {
        int peak = 11;
        try (Spreadsheet book = Contents.open(office, Workbooks.TEACHER, Language.ENGLISH)) {
            List<String> answers = List.of("189", "190", "183,5", "hot");
            for (int row = 0; row < answers.size(); row++) {
                Contents.type(book, "Marks_8", row, 1, "0");
                Contents.type(book, "Marks_8", row, peak, answers.get(row));
            }
            assertEquals(List.of("OK", "no", "OK", "?", ""), column(book, peak + 2));
            assertEquals(List.of(1.0, 0.0, 1.0, 0.0, ""), column(book, peak + 3));
            Contents.type(book, "Tolerance", "3");
            assertEquals(List.of("OK", "OK", "OK", "?", ""), column(book, peak + 2));
        }
    }

    /** Lab 1's example by hand has q1T = 169.8 MW/m². The print's qd is 0 at γ = 0. */
    @Test
    void theTeacherTypesUnitsAndIsToldOfThePrintAndOfWarnings(Office office) {
        try (Spreadsheet book = Contents.open(office, Workbooks.TEACHER, Language.ENGLISH)) {
            List<String> answers = List.of("170", "1.7E8 W/m²", "1.7E8", "170 mm", "170");
            for (int row = 0; row < answers.size(); row++) {
                Contents.type(book, "Marks_1", row, 1, row < 4 ? "0" : "31", answers.get(row));
            }
            Contents.type(book, "Marks_1", 0, 5, "0");
            Object[][] marks = Contents.values(book, "Marks_1");
            assertEquals(
                    List.of("OK", "OK", "no", "?", "?"),
                    Stream.of(marks).limit(5).map(row -> row[4]).toList());
            assertEquals("as printed", marks[0][7]);

            for (int lab = 1; lab <= labs().size(); lab++) {
                assertEquals(List.of(), warnings(book, lab));
            }
            Contents.type(book, "Key_3", 2, 3, "600");
            assertEquals(1, warnings(book, 3).size());
            assertTrue(warnings(book, 3).get(0).startsWith("Variant 2: "));
        }
    }

    /** Each answer of each key, typed on Marks, is found right by the add-in's own marking. */
    @Test
    void everySheetMarksAgreesWithItsKey(Office office) {
        try (Spreadsheet book = Contents.open(office, Workbooks.TEACHER, Language.RUSSIAN)) {
            Contents.type(book, "Tolerance", "0.001");
            for (int lab = 1; lab <= labs().size(); lab++) {
                for (int answer = 0; answer < MARKED_ANSWERS; answer++) {
                    Object key = Contents.values(book, "Marks_" + lab)[6][3 + 3 * answer];
                    Contents.type(book, "Marks_" + lab, 6, 2 + 3 * answer, key.toString());
                }
                assertEquals(4.0, Contents.values(book, "Marks_" + lab)[6][14], "lab " + lab);
            }
        }
    }

    private static List<String> warnings(Spreadsheet book, int lab) {
        return Stream.of(Contents.values(book, "Key_" + lab))
                .map(row -> (String) row[row.length - 1])
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static List<Object> column(Spreadsheet book, int column) {
        return Stream.of(Contents.values(book, "Marks_8"))
                .limit(5)
                .map(row -> row[column])
                .toList();
    }
}
