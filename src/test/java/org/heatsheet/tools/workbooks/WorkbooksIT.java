package org.heatsheet.tools.workbooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.chart2.data.XDataReceiver;
import com.sun.star.chart2.data.XDataSource;
import com.sun.star.chart2.data.XLabeledDataSequence;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heatsheet.calc.InCalc;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.packaging.Zip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The committed workbooks, used as a student would use them. */
@ExtendWith(InCalc.class)
class WorkbooksIT {
    private static final String LAB_1 = "lab1-heat-fluxes";
    private static final String REMAKE = "run scripts/workbooks if the change is meant";
    /** Finer than any figure shown, yet a solver may be tuned without remaking the files. */
    private static final double SAME = 1e-7;

    private static final int DRAGGED_ROWS = 2;
    /** The sheets that hold the same for every case. */
    private static final Set<String> UNIVERSAL = Set.of(
            "Theory",
            "Conclusions",
            "Variants",
            "Materials",
            "Partial sums",
            "Modes",
            "Tube",
            "Along the tube",
            "Table 1",
            "Table 2",
            "Curves",
            "Figures");

    static List<String> names() {
        return Workbooks.names();
    }

    static Stream<Arguments> files() {
        return Stream.of(Language.values())
                .flatMap(language -> names().stream().map(name -> Arguments.of(name, language)));
    }

    private static Spreadsheet open(Office office, String name) {
        return Contents.open(office, name, Language.ENGLISH);
    }

    @Test
    void everyFileHasADescription() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("test-sheets"))) {
            assertEquals(
                    files().map(file -> Workbooks.file((String) file.get()[0], (Language) file.get()[1]))
                            .sorted()
                            .toList(),
                    files.filter(file -> file.toString().endsWith(".ods"))
                            .sorted()
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void isWhatItsDescriptionAndTheAddInMake(String name, Language language, Office office) throws IOException {
        Path committed = Workbooks.file(name, language);
        Path remade = office.folder().resolve("remade.ods");
        Workbooks.make(office, name, language, remade);
        assertEquals(formulas(remade), formulas(committed), REMAKE);
        assertSameNumbers(savedNumbers(content(remade)), savedNumbers(content(committed)));
        assertEquals(List.of(), matches(committed, "calcext:value-type=\"error\""));
    }

    @ParameterizedTest
    @MethodSource("names")
    void opensWithNothingToWarnOf(String name, Office office) {
        try (Spreadsheet book = open(office, name)) {
            book.recalculate();
            assertEquals(List.of(), Contents.errors(book));
            assertTrue(Contents.text(book, "Add_in_note").startsWith("Yellow cells"));
            List<String> ranges = NamedRanges.names(book);
            assertTrue(!ranges.contains("Status")
                    || Contents.cell(book, "Status_level").getValue() <= 1);
            assertTrue(!ranges.contains("Working")
                    || Contents.text(book, "Working_fault").isEmpty());
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void hasTheSameNumbersAndNamesInRussian(String name) throws IOException {
        Path english = Workbooks.file(name, Language.ENGLISH);
        Path russian = Workbooks.file(name, Language.RUSSIAN);
        // A longer heading may move one table against its neighbour, and so change the order of reading.
        assertSameNumbers(
                savedNumbers(beforeSetup(english)).stream().sorted().toList(),
                savedNumbers(beforeSetup(russian)).stream().sorted().toList());
        assertEquals(rangeNames(english), rangeNames(russian));
    }

    @Test
    void releasedNamesStay() throws IOException {
        for (String line : Files.readAllLines(Path.of("src/test/resources/released/workbook-names.tsv"))) {
            List<String> fields = List.of(line.split("\t"));
            List<String> lost = new ArrayList<>(List.of(fields.get(1).split(" ")));
            lost.removeAll(rangeNames(Workbooks.file(fields.get(0), Language.ENGLISH)));
            assertEquals(List.of(), lost, fields.get(0));
        }
    }

    private static List<String> rangeNames(Path file) throws IOException {
        return matches(file, "<table:named-range table:name=\"([^\"]+)\"").stream()
                .map(name -> name.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void namesNoPersonPathOrPrinter(String name, Language language) throws IOException {
        Pattern trace = Pattern.compile(
                "creator|printed-by|PrinterSetup[^>]*>[^<]|PrinterName[^>]*[^/]>[^<]|file:|/tmp/|/home/");
        Zip.read(Files.readAllBytes(Workbooks.file(name, language)))
                .forEach((part, bytes) ->
                        assertFalse(trace.matcher(new String(bytes, UTF_8)).find(), part));
    }

    /**
     * The labs' figures come from a separate SciPy program that takes the models' integrals by quadrature, and Graetz's
     * from mpmath's Kummer function. The elliptic ones are reference rows. The tapered ones were computed for the
     * model's specification, and the cone's are printed in its paper.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lab1-heat-fluxes         | INDEX(Lab_table;1;12)           | 8.2616172646  | 1E-8
            lab1-heat-fluxes         | INDEX(Results_Task;5;3)         | -7.7504497835 | 1E-8
            lab1-heat-fluxes         | INDEX(Lab_table;1;13)           | 0.4241343584  | 1E-8
            lab2-tool-field          | INDEX(Lab_table;1;10)           | 641.96727466  | 1E-6
            lab2-tool-field          | INDEX(Results_Task;6;3)         | 588.39689443  | 1E-6
            lab3-contact-temperature | INDEX(Lab_table;1;11)           | 571.43354471  | 1E-6
            lab3-contact-temperature | INDEX(Results_Task;5;3)         | 540.45756781  | 1E-6
            lab3-contact-temperature | INDEX(Map_Speed_and_feed;10;8)  | 571.43354471  | 1E-6
            lab4-unsteady-cutting    | INDEX(Sweep_Cycles;7;3)         | 439.20887563  | 1E-5
            lab4-unsteady-cutting    | INDEX(Sweep_Cycles;7;2)         | 547.24176438  | 1E-5
            lab5-coolant             | INDEX(Results_Task;5;3)         | 27603.370150  | 1E-5
            lab6-cooled-tool         | INDEX(Results_Task;2;4)         | 532.73717868  | 1E-6
            lab6-cooled-tool         | INDEX(Results_Task;2;3)         | 495.44330328  | 1E-6
            lab6-cooled-tool         | INDEX(Lab_table;2;9)            | 532.73717868  | 1E-6
            lab7-workpiece           | INDEX(Results_Task;4;3)         | 186.27559287  | 1E-6
            lab7-workpiece           | INDEX(Map_Field;1;9)            | 372.55118574  | 1E-6
            lab8-grinding            | INDEX(Results_Task;5;4)         | 364.81931926  | 1E-5
            lab8-grinding            | INDEX(Results_Task;5;3)         | 185.68271662  | 1E-6
            lab9-burnishing          | INDEX(Results_Task;3;4)         | 199.45304272  | 1E-6
            lab9-burnishing          | INDEX(Results_Task;4;3)         | 7.3290376785  | 1E-8
            graetz                   | INDEX(Results_Task;3;3)         | 0.6843640115  | 1E-9
            elliptic-channel         | INDEX(Results_Task;2;4)         | 21.46994856   | 2E-4
            elliptic-channel         | INDEX(Sweep_Along;13;3)         | 34.57477116   | 6E-4
            tapered-channel          | INDEX(Results_Task;1;4)         | 69.587        | 3E-3
            tapered-channel          | INDEX(Results_Task;1;3)         | 68.530        | 1E-3
            cone                     | INDEX(Paper_friction;13;4)      | 0.8195        | 3E-4
            cone                     | INDEX(Paper_nusselt;13;7)       | 0.44771       | 1.1E-4
            """)
    void keyCellEqualsAnIndependentValue(String name, String cell, double expected, double tolerance, Office office) {
        try (Spreadsheet book = open(office, name)) {
            if (cell.matches(".*(Lab_table|Map_).*")) {
                Contents.type(book, "case_method", "refined");
            }
            assertEquals(expected, Contents.evaluate(book, cell), tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lab1-heat-fluxes         | work=40Kh method=refined
            lab2-tool-field          | tool=VK8 h=0.5
            lab3-contact-temperature | t=3
            lab4-unsteady-cutting    | s=0.2 method=refined
            lab5-coolant             | supply=jet
            lab6-cooled-tool         | work=12Kh18N10T Pz=1400
            lab7-workpiece           | s=0.2 law=trailing k0=4
            lab8-grinding            | work=VT3-1
            lab9-burnishing          | angle=7 method=refined
            graetz                   | w=0.02 tw=30 method=cosine
            elliptic-channel         | a2=16
            tapered-channel          | shape=pipe profile=parabolic bL=3
            cone                     | M=1 method=manual
            """)
    void anotherCaseChangesEverySheetAndChart(String name, String changes, Office office) {
        try (Spreadsheet book = open(office, name)) {
            Map<String, List<Double>> before = Contents.numbers(book);
            List<Double> plotted = plotted(book, 0);
            for (String change : changes.split(" ")) {
                String[] inputAndValue = change.split("=");
                Contents.cell(book, "case_" + inputAndValue[0]).setFormula(inputAndValue[1]);
            }
            assertEquals(List.of(), Contents.errors(book));
            Contents.numbers(book)
                    .forEach((sheet, after) -> assertEquals(
                            UNIVERSAL.contains(sheet), after.equals(before.get(sheet)), sheet + " is unchanged"));
            assertNotEquals(plotted, plotted(book, 0));
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void draggingTheLastRowExtendsASweepAndItsChart(String name, Office office) {
        try (Spreadsheet book = open(office, name)) {
            // A table that was renamed keeps its earlier name too.
            Set<Object> dragged = new HashSet<>();
            for (String sweep : NamedRanges.names(book)) {
                if (sweep.startsWith("Sweep_") && dragged.add(Uno.get(Contents.cell(book, sweep), "AbsoluteName"))) {
                    assertExtends(book, sweep);
                }
            }
            assertEquals(List.of(), Contents.errors(book));
        }
    }

    private static void assertExtends(Spreadsheet book, String sweep) {
        CellRangeAddress table = Contents.address(book, sweep);
        int points = plotted(book, table.Sheet).size();
        XCellRange dragged = Uno.call(() -> book.sheet(table.Sheet)
                .getCellRangeByPosition(table.StartColumn, table.EndRow, table.EndColumn, table.EndRow + DRAGGED_ROWS));
        Uno.as(XCellSeries.class, dragged).fillAuto(FillDirection.TO_BOTTOM, 1);
        Object[][] rows = Contents.values(dragged);
        for (int row = 1; row <= DRAGGED_ROWS; row++) {
            List<Double> above = Contents.numbers(new Object[][] {rows[row - 1]});
            List<Double> added = Contents.numbers(new Object[][] {rows[row]});
            assertEquals(above.size(), added.size(), sweep);
            assertTrue(added.get(0) > above.get(0), sweep + " does not go on");
            // A run that is added to a lab table repeats the last, until it is typed over.
            assertEquals(
                    sweep.startsWith("Sweep_Table_"),
                    above.subList(1, above.size()).equals(added.subList(1, added.size())),
                    sweep);
        }
        assertTrue(points == 0 || plotted(book, table.Sheet).size() > points, sweep + " outgrew its chart");
    }

    @Test
    void printsTheLabTable(Office office) {
        try (Spreadsheet book = open(office, LAB_1)) {
            assertTrue(PrintLabTable.table(book)
                    .replaceAll(" +", " ")
                    .contains("\n 1 steel 45 T15K6 2 0.3 120 0.3 2.20 169.83 293.16 1072.52 10.29 -7.75"));
        }
    }

    @Test
    void tellsAReaderWithoutTheAddInWhatToInstall() {
        Office bare = InCalc.withoutAddIn();
        for (String name : names()) {
            try (Spreadsheet book = open(bare, name)) {
                String note = Contents.text(book, "Add_in_note");
                assertTrue(note.contains("heatsheet.oxt"), name + ": " + note);
                if (!name.equals(Workbooks.TEACHER)) {
                    assertEquals(0, Contents.cell(book, "Status").getError(), name);
                }
                if (name.equals("graetz")) {
                    assertTrue(book.text("Tube.A4").contains("heatsheet.oxt"), book.text("Tube.A4"));
                    assertTrue(Contents.cell(book, "Tube_results").getValue() > 0);
                }
            }
        }
    }

    /** The numbers that the charts of a sheet draw. */
    private static List<Double> plotted(Spreadsheet book, int sheet) {
        XTableCharts charts =
                Uno.as(XTableChartsSupplier.class, book.sheet(sheet)).getCharts();
        List<Double> numbers = new ArrayList<>();
        for (String name : charts.getElementNames()) {
            XEmbeddedObjectSupplier frame =
                    Uno.as(XEmbeddedObjectSupplier.class, Uno.call(() -> charts.getByName(name)));
            XDataSource source =
                    Uno.as(XDataReceiver.class, frame.getEmbeddedObject()).getUsedData();
            for (XLabeledDataSequence series : source.getDataSequences()) {
                numbers.addAll(
                        Contents.numbers(new Object[][] {series.getValues().getData()}));
            }
        }
        return numbers;
    }

    private static void assertSameNumbers(List<Double> saved, List<Double> computed) {
        assertEquals(saved.size(), computed.size(), REMAKE);
        for (int i = 0; i < saved.size(); i++) {
            assertEquals(saved.get(i), computed.get(i), SAME * (1 + Math.abs(saved.get(i))), REMAKE);
        }
    }

    /** In reading order. A file writes a run of equal cells once, with a count. */
    private static List<Double> savedNumbers(String content) {
        List<Double> numbers = new ArrayList<>();
        for (MatchResult cell : matches(
                content, "<table:table-cell (?:[^>]*?columns-repeated=\"(\\d+)\")?[^>]*?office:value=\"([^\"]+)\"")) {
            int count = cell.group(1) == null ? 1 : Integer.parseInt(cell.group(1));
            numbers.addAll(Collections.nCopies(count, Double.valueOf(cell.group(2))));
        }
        return numbers;
    }

    private static List<String> formulas(Path file) throws IOException {
        return matches(file, "table:formula=\"[^\"]+\"").stream()
                .map(MatchResult::group)
                .toList();
    }

    private static List<MatchResult> matches(Path file, String pattern) throws IOException {
        return matches(content(file), pattern);
    }

    private static String content(Path file) throws IOException {
        return new String(Zip.read(Files.readAllBytes(file)).get("content.xml"), UTF_8);
    }

    /** Setup counts the letters of a report's lines. */
    private static String beforeSetup(Path file) throws IOException {
        return content(file).split("<table:table table:name=\"(Setup|Служебный)\"")[0];
    }

    private static List<MatchResult> matches(String content, String pattern) {
        return Pattern.compile(pattern).matcher(content).results().toList();
    }
}
