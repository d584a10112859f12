package org.heatsheet.calc.menu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.beans.NamedValue;
import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XEnumerationAccess;
import com.sun.star.container.XNameAccess;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextFieldsSupplier;
import com.sun.star.text.XTextRange;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.heatsheet.calc.marking.HandOut;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.workbooks.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Mark a Folder, on labs that are filled in and saved as a student would. */
@ExtendWith(AtTheMenu.class)
class MarkFolderIT {
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final int HEADER = 4;

    @TempDir
    Path folder;

    /**
     * Lab 5's example by hand: w = 6 L/min through 10 mm = 1.273 m/s. Its α = 27603 W/(m²·K) is from a separate SciPy
     * program. Variant 1 has 2 L/min through 8 mm, so w = 0.663 m/s.
     */
    @Test
    void marksEveryFormatByTheVariantAlone(User user, Spreadsheet sheet) throws IOException {
        try (Spreadsheet lab = copyOf(user, RELEASED.resolve("1.1.0-lab5.ods"))) {
            write(lab, "Student", "=1+2");
            write(lab, "Group", "007");
            answer(lab, "w", "127,3 cm/s");
            answer(lab, "alpha_c", "hot");
            answer(lab, "alpha", 27603);
            lab.saveAs(folder.resolve("a.ods"));
            lab.saveAs(folder.resolve("b.xlsx"));
            user.share(lab, folder.resolve("c.ods")).finish("OK");
            // With variant 1 made to equal the example and a loose tolerance, the sheet itself finds w right.
            cell(lab, "Variant", 0, 0).setValue(1);
            cell(lab, "Variants", 1, 2).setValue(6);
            cell(lab, "Tolerance", 0, 0).setValue(99);
            write(lab, "case_nozzle", "1 cm");
            write(lab, "case_Ts", "453,15 K");
            lab.saveAs(Files.createDirectory(folder.resolve("Иванов #1")).resolve("d.ods"));
            cell(lab, "Variant", 0, 0).setValue(31);
            lab.saveAs(folder.resolve("e.ods"));
        }
        Map<String, Map<String, String>> rows = mark(user, sheet);
        for (String file : List.of("a.ods", "b.xlsx", "c.ods")) {
            assertHas(
                    rows.get(file),
                    "Student==1+2",
                    "Group=007",
                    "Lab=5",
                    "Variant=0",
                    "w=OK",
                    "α_c=unreadable",
                    "α=OK",
                    "OK=2",
                    "Wrong=1",
                    "Changed inputs=");
        }
        Map<String, String> forged = rows.get("Иванов #1/d.ods");
        assertHas(
                forged,
                "w=wrong",
                "First wrong step=w = 127,3 cm/s, not 0.663146 m/s",
                "Changed inputs=flow = 6 L/min (2); nozzle = 1 cm (8)");
        assertTrue(forged.get("Remark").contains("other data for this variant"));
        assertHas(rows.get("e.ods"), "Student==1+2", "OK=", "Remark=There is no variant 31.");
    }

    @Test
    void listsWhatItCannotMarkWithTheCause(User user, Spreadsheet sheet) throws IOException {
        sheet.saveAs(folder.resolve("plain.xlsx"));
        saveWithPassword(sheet, "locked.ods", "calc8", Uno.property("Password", "secret"));
        NamedValue[] key = {new NamedValue("CryptoType", "Standard"), new NamedValue("OOXPassword", "secret")};
        saveWithPassword(sheet, "locked.xlsx", "Calc MS Excel 2007 XML", Uno.property("EncryptionData", key));
        Files.writeString(folder.resolve("notes.txt"), "a;b");
        Files.writeString(folder.resolve(".~lock.plain.xlsx#"), "somebody");
        Files.createFile(folder.resolve("empty.ods"));
        byte[] whole = Files.readAllBytes(RELEASED.resolve("1.1.0-lab5.ods"));
        Files.write(folder.resolve("cut.ods"), Arrays.copyOf(whole, whole.length / 2));
        List<String> labs = Workbooks.names().stream().filter(Workbooks::isLab).toList();
        for (String lab : labs) {
            Files.copy(Workbooks.file(lab, Language.RUSSIAN), folder.resolve(lab));
        }
        Map<String, Map<String, String>> rows = mark(user, sheet);
        assertEquals(labs.size() + 6, rows.size());
        assertHas(rows.get("plain.xlsx"), "Remark=This spreadsheet is none of the nine labs.");
        assertHas(rows.get("locked.ods"), "Remark=It is protected by a password.");
        assertHas(rows.get("locked.xlsx"), "Remark=It is protected by a password.");
        assertHas(rows.get("notes.txt"), "Remark=It is not an .ods or .xlsx spreadsheet.");
        assertHas(rows.get("empty.ods"), "Remark=The file is empty.");
        assertHas(rows.get("cut.ods"), "Remark=The file is damaged.");
        for (String lab : labs) {
            assertHas(rows.get(lab), "Lab=" + (labs.indexOf(lab) + 1), "OK=0", "Changed inputs=");
            assertFalse(rows.get(lab).get("Remark").contains("other data"), lab);
        }
    }

    /**
     * Lab 7's variant 1 with the teacher's t = 4 mm: P = 0.2·1700·4·0.28 = 380.8 N and width = 4 / sin 75° = 4.141 mm,
     * so with l = 2.2·0.28·sin 75° + 0.35 = 0.945 mm, P·V / (l·width) = 227.0 MW/m². Nearly all of it is q.
     */
    @Test
    void aTeachersVariantIsEditedOnceAndHandedOutAndMarked(User user, Spreadsheet sheet) throws IOException {
        try (Spreadsheet teacher = copyOf(user, Workbooks.file(Workbooks.TEACHER, Language.ENGLISH))) {
            cell(teacher, "Key_7", 1, 1).setValue(4);
            cell(teacher, "Tolerance", 0, 0).setValue(5);
            List<Object> before = user.documents();
            user.doNow(() -> User.controller(teacher).getFrame().activate());
            HandOut.openWorkbook(new CalcWindow(user.office.context()), "other-language/lab7-workpiece");
            try (Spreadsheet lab = TeacherAtTheMenu.newDocument(user, before)) {
                cell(lab, "Variant", 0, 0).setValue(2);
                assertEquals("2", text(cell(lab, "Variant_stated", 0, 0)));
                cell(lab, "Variant", 0, 0).setValue(1);
                assertEquals("1 (нестандартный)", text(cell(lab, "Variant_stated", 0, 0)));
                assertEquals("5", text(cell(lab, "Tolerance_used", 0, 0)));
                answer(lab, "q", 232);
                user.share(lab, folder.resolve("own.xlsx")).finish("OK");
            }
            assertHas(mark(user, sheet).get("own.xlsx"), "q=OK", "Changed inputs=", "Remark=");
        }
        Map<String, String> bySupplied = mark(user, sheet).get("own.xlsx");
        assertHas(bySupplied, "q=wrong");
        assertTrue(bySupplied.get("Changed inputs").startsWith("t = 4 мм (3)"), bySupplied.toString());
    }

    /** Lab 1's example by hand has q2T = 293.2 MW/m². The print gives ten times that. */
    @Test
    void readsAFluxInTheUnitOfTheSheetAndKnowsThePrint(User user, Spreadsheet sheet) throws IOException {
        try (Spreadsheet lab = copyOf(user, Workbooks.file("lab1-heat-fluxes", Language.RUSSIAN))) {
            answer(lab, "q2T", "293,2");
            lab.saveAs(folder.resolve("right.xlsx"));
            answer(lab, "q2T", 2932);
            cell(lab, "Work_own", 0, 0).setFormula(text(cell(lab, "case_work", 0, 0)));
            cell(lab, "Work_own", 0, 2).setValue(38);
            cell(lab, "Case", 14, 0).setFormula("mu");
            cell(lab, "Case", 14, 1).setValue(1);
            lab.saveAs(folder.resolve("printed.ods"));
        }
        Map<String, Map<String, String>> rows = mark(user, sheet);
        assertHas(rows.get("right.xlsx"), "OK=1", "Wrong=0", "Changed inputs=");
        assertHas(rows.get("printed.ods"), "As printed=1", "Wrong=0", "First wrong step=");
        assertHas(rows.get("printed.ods"), "Changed inputs=mu = 1; lambda_w = 38");
    }

    @Test
    void stopsWhenAsked(User user, Spreadsheet sheet) throws IOException {
        for (int i = 0; i < 500; i++) {
            Files.createSymbolicLink(
                    folder.resolve(i + ".ods"),
                    RELEASED.resolve("1.1.0-lab5.ods").toAbsolutePath());
        }
        List<Object> before = user.documents();
        TeacherAtTheMenu.choose(user, sheet, folder);
        user.nextDialog().finish("Stop");
        try (Spreadsheet marks = TeacherAtTheMenu.newDocument(user, before)) {
            assertTrue(marks.text("A1").startsWith("Stopped."), marks.text("A1"));
        }
    }

    /** The sheet's rows by file, each by its headings. The folder must be left as it was. */
    private Map<String, Map<String, String>> mark(User user, Spreadsheet sheet) throws IOException {
        Map<Path, String> files = contents();
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        try (Spreadsheet marks = TeacherAtTheMenu.mark(user, sheet, folder)) {
            assertEquals(files, contents());
            Object[][] values = marks.values("A1:Z40");
            for (int row = HEADER + 1; !values[row][0].equals(""); row++) {
                Map<String, String> line = new LinkedHashMap<>();
                for (int column = 0; column < values[row].length; column++) {
                    line.put(
                            values[HEADER][column].toString().replaceFirst(" \\(.*", ""),
                            values[row][column].toString().replaceFirst("^(\\d+)\\.0$", "$1"));
                }
                rows.put(line.get("File"), line);
                assertEquals(folder.resolve(line.get("File")), linkOf(marks.cell("A" + (row + 1))));
            }
        }
        return rows;
    }

    private static Path linkOf(XCell cell) {
        XEnumerationAccess fields = Uno.as(XTextFieldsSupplier.class, cell).getTextFields();
        Object link = Uno.call(() -> fields.createEnumeration().nextElement());
        return Path.of(URI.create((String) Uno.get(link, "URL")));
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.toList()) {
                files.put(file, Files.getLastModifiedTime(file) + " " + Files.size(file));
            }
        }
        return files;
    }

    private static void assertHas(Map<String, String> row, String... expected) {
        for (String pair : expected) {
            String[] headingAndText = pair.split("=", 2);
            assertEquals(headingAndText[1], row.get(headingAndText[0]), headingAndText[0] + " of " + row);
        }
    }

    private static Spreadsheet copyOf(User user, Path file) {
        return user.read(() -> user.office.open(file, Uno.property("AsTemplate", true)));
    }

    private void saveWithPassword(Spreadsheet sheet, String name, String filter, PropertyValue password) {
        Uno.run(() -> Uno.as(XStorable.class, sheet.document())
                .storeToURL(
                        folder.resolve(name).toUri().toString(),
                        new PropertyValue[] {Uno.property("FilterName", filter), password}));
    }

    private static void answer(Spreadsheet lab, String step, String text) {
        Uno.as(XTextRange.class, ownValue(lab, step)).setString(text);
    }

    private static void answer(Spreadsheet lab, String step, double number) {
        ownValue(lab, step).setValue(number);
    }

    private static XCell ownValue(Spreadsheet lab, String step) {
        List<Object> steps = Stream.of(
                        Uno.as(XCellRangeData.class, range(lab, "Row_names")).getDataArray())
                .map(row -> row[0])
                .toList();
        assertTrue(steps.contains(step), step + " is not in " + steps);
        return cell(lab, "Own_values", steps.indexOf(step), 0);
    }

    private static void write(Spreadsheet book, String name, String text) {
        Uno.as(XTextRange.class, cell(book, name, 0, 0)).setString(text);
    }

    private static String text(XCell cell) {
        return Uno.as(XTextRange.class, cell).getString();
    }

    private static XCell cell(Spreadsheet book, String name, int row, int column) {
        return Uno.call(() -> range(book, name).getCellByPosition(column, row));
    }

    private static XCellRange range(Spreadsheet book, String name) {
        XNameAccess names = Uno.as(XNameAccess.class, Uno.get(book.document(), "NamedRanges"));
        return Uno.as(XCellRangeReferrer.class, Uno.call(() -> names.getByName(name)))
                .getReferredCells();
    }
}
