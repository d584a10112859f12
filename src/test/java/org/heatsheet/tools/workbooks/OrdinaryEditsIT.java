package org.heatsheet.tools.workbooks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XNamed;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XController;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.CellInsertMode;
import com.sun.star.sheet.XCellRangeMovement;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.view.XSelectionSupplier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.heatsheet.calc.InCalc;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a student does to a workbook, it keeps its results or its status says what broke. */
@ExtendWith(InCalc.class)
class OrdinaryEditsIT {
    private static final long SEED = Long.getLong("edits.seed", 19);
    private static final int ROUNDS = Integer.getInteger("edits.rounds", 1);

    /** Where a row or a column does most harm. */
    private static final String RESULTS = "Results_.*|Lab_table|Own_marks|Working|Map_.*|Sweep_.*|Key_.*";

    private final Random random = new Random(SEED);

    static List<String> names() {
        return Workbooks.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void keepsItsResultsOrSaysWhatBroke(String name, Office office, @TempDir Path folder) {
        random.setSeed(SEED + name.hashCode());
        Path saved = folder.resolve("edited.ods");
        Map<String, List<Double>> results;
        String status;
        try (Spreadsheet book =
                Contents.open(office, name, random.nextBoolean() ? Language.RUSSIAN : Language.ENGLISH)) {
            // On a protected sheet Calc would refuse most of these edits, and so prove nothing.
            Contents.unprotect(book);
            results = results(book);
            status = status(book);
            XUndoManager undo =
                    Uno.as(XUndoManagerSupplier.class, book.document()).getUndoManager();
            for (Function<Spreadsheet, String> edit : edits()) {
                undo.enterUndoContext("edit");
                String done = edit.apply(book);
                Uno.run(undo::leaveUndoContext);
                if (!status(book).equals(status) && isComplaint(book)) {
                    Uno.run(undo::undo);
                    done += ", undone";
                }
                assertSame(results, book, done);
                assertEquals(withoutAddresses(status), withoutAddresses(status(book)), done);
                status = status(book);
            }
            book.saveAs(saved);
        }
        try (Spreadsheet book = office.open(saved)) {
            book.recalculate();
            assertSame(results, book, "saved and opened");
            assertEquals(status, status(book));
        }
    }

    @Test
    void aCopyOfTheFrontSheetSaysThatNothingFollowsIt(Office office) {
        try (Spreadsheet book = Contents.open(office, "lab5-coolant", Language.ENGLISH)) {
            CellRangeAddress status = Contents.address(book, "Status");
            book.document().getSheets().copyByName("Task", "Mine", (short) 1);
            String cell = CellPosition.firstOf(status).toString();
            assertTrue(book.text("Mine." + cell).startsWith("This is a copy"), book.text("Mine." + cell));
            assertFalse(isComplaint(book));
        }
    }

    private List<Function<Spreadsheet, String>> edits() {
        List<Function<Spreadsheet, String>> edits = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            edits.addAll(List.of(
                    this::defineName,
                    this::insertRow,
                    this::insertColumn,
                    this::insertSheet,
                    this::renameSheet,
                    this::copySheet,
                    this::moveInput));
        }
        Collections.shuffle(edits, random);
        return edits;
    }

    private String defineName(Spreadsheet book) {
        Uno.as(XNamedRanges.class, Uno.get(book.document(), "NamedRanges"))
                .addNewByName(freshName(), "$A$1", new CellAddress(), 0);
        return "a name defined";
    }

    private String insertRow(Spreadsheet book) {
        CellPosition place = somewhere(book);
        insert(book, place, CellInsertMode.ROWS);
        return "a row inserted at " + nameOf(book, place);
    }

    private String insertColumn(Spreadsheet book) {
        CellPosition place = somewhere(book);
        insert(book, place, CellInsertMode.COLUMNS);
        return "a column inserted at " + nameOf(book, place);
    }

    /** Calc itself refuses to cut through an array. */
    private static void insert(Spreadsheet book, CellPosition place, CellInsertMode mode) {
        Uno.as(XCellRangeMovement.class, book.sheet(place.sheet)).insertCells(place.spanning(1, 1), mode);
    }

    private String insertSheet(Spreadsheet book) {
        book.document().getSheets().insertNewByName(freshName(), (short) random.nextInt(3));
        return "a sheet inserted";
    }

    private String renameSheet(Spreadsheet book) {
        Uno.as(XNamed.class, book.sheet(somewhere(book).sheet)).setName("Ivan's " + freshName());
        return "a sheet renamed";
    }

    private String copySheet(Spreadsheet book) {
        String name = Uno.as(XNamed.class, book.sheet(somewhere(book).sheet)).getName();
        book.document().getSheets().copyByName(name, freshName(), (short) random.nextInt(3));
        return name + " copied";
    }

    private String moveInput(Spreadsheet book) {
        List<String> inputs = NamedRanges.names(book).stream()
                .filter(name -> name.startsWith("case_"))
                .toList();
        if (inputs.isEmpty()) {
            return "nothing moved";
        }
        String input = inputs.get(random.nextInt(inputs.size()));
        CellRangeAddress from = Contents.address(book, input);
        XController view = Uno.as(XModel.class, book.document()).getCurrentController();
        for (String command : List.of(".uno:Cut", ".uno:Paste")) {
            int column = command.equals(".uno:Cut") ? from.StartColumn : 20 + random.nextInt(9);
            Uno.as(XSelectionSupplier.class, view)
                    .select(Uno.call(() -> book.sheet(from.Sheet).getCellByPosition(column, from.StartRow)));
            InCalc.withAddIn()
                    .service(XDispatchHelper.class, "com.sun.star.frame.DispatchHelper")
                    .executeDispatch(
                            Uno.as(XDispatchProvider.class, view.getFrame()), command, "", 0, new PropertyValue[0]);
        }
        return input + " cut and pasted";
    }

    /** A cell of a named range, more often than not of one that matters. */
    private CellPosition somewhere(Spreadsheet book) {
        List<String> names = NamedRanges.names(book).stream()
                .filter(name -> name.matches(RESULTS + "|Case|Own_values|Variants") || random.nextInt(20) == 0)
                .filter(name -> NamedRanges.get(book, name) != null)
                .toList();
        List<CellPosition> cells = CellPosition.allOf(Contents.address(book, names.get(random.nextInt(names.size()))));
        return cells.get(random.nextInt(cells.size()));
    }

    private String freshName() {
        return "mine_" + random.nextInt(1_000_000);
    }

    private static String nameOf(Spreadsheet book, CellPosition place) {
        return Uno.as(XNamed.class, book.sheet(place.sheet)).getName() + "." + place;
    }

    private static Map<String, List<Double>> results(Spreadsheet book) {
        Map<String, List<Double>> results = new TreeMap<>();
        NamedRanges.names(book).stream()
                .filter(name -> name.matches(RESULTS))
                .forEach(name -> results.put(name, Contents.numbers(Contents.values(book, name))));
        assertFalse(results.isEmpty());
        return results;
    }

    private static void assertSame(Map<String, List<Double>> expected, Spreadsheet book, String done) {
        results(book).forEach((name, numbers) -> {
            assertEquals(expected.get(name).size(), numbers.size(), name + " after " + done);
            for (int i = 0; i < numbers.size(); i++) {
                assertEquals(
                        expected.get(name).get(i),
                        numbers.get(i),
                        1e-9 * (1 + Math.abs(numbers.get(i))),
                        name + " after " + done);
            }
        });
    }

    private static String status(Spreadsheet book) {
        return NamedRanges.names(book).contains("Status") ? Contents.text(book, "Status") : "";
    }

    private static boolean isComplaint(Spreadsheet book) {
        return status(book).matches(".*(Undo that|Отмените|is empty|не задан).*")
                && Contents.cell(book, "Status_level").getValue() == 3;
    }

    private static String withoutAddresses(String status) {
        return status.replaceAll("[A-Z]+\\d+: ", "");
    }
}
