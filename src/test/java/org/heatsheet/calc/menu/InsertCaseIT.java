package org.heatsheet.calc.menu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.awt.Size;
import com.sun.star.chart.XChartDocument;
import com.sun.star.chart2.data.XDataReceiver;
import com.sun.star.container.XIndexAccess;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.sheet.ValidationType;
import com.sun.star.sheet.XSheetCondition;
import com.sun.star.sheet.XSheetConditionalEntry;
import com.sun.star.sheet.XViewPane;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import com.sun.star.util.XMergeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.SampleCall;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AtTheMenu.class)
class InsertCaseIT {
    private static final String ITEM = "Insert Case…";
    private static final List<Model> MODELS = Catalogue.named().values();
    /** From A1, its block fills A1:D16, with the speed in B6, spare rows from 7 and the result in B10. */
    private static final int COOLANT = Catalogue.named().indexOf("coolant");

    /** Checks a block that starts in A1 against the same case typed as pairs. */
    static void assertWorks(Spreadsheet sheet, String sheetName, Model model) {
        assertWorks(sheet, sheetName, model, shownInputs(model).size());
    }

    private static List<Quantity> shownInputs(Model model) {
        return model.offeredInputs().stream()
                .filter(input ->
                        model.essentialInputs().contains(input) || input.name().equals("method"))
                .toList();
    }

    /** The row of the check, which follows the results. */
    private static int checkRow(Spreadsheet sheet, String sheetName, int inputs) {
        int row = inputs + 6;
        while (!sheet.cell(sheetName + ".B" + row).getFormula().contains("HEATCHECK")) {
            sheet.number(sheetName + ".B" + row++);
        }
        return row;
    }

    private static void assertWorks(Spreadsheet sheet, String sheetName, Model model, int inputs) {
        ModelFunction function = model.functions().get(0);
        double expected = SheetFunctions.named(function.name())
                .call(SampleCall.after(function.results().words().get(0), SampleCall.pairs(model)))
                .at(0, 0)
                .number();
        int row = inputs + 6;
        assertEquals(expected, sheet.number(sheetName + ".B" + row), 1e-12 * Math.abs(expected), model.name());
        assertEquals(
                0,
                sheet.cell(sheetName + ".B" + checkRow(sheet, sheetName, inputs))
                        .getError());
    }

    @Test
    void everyModelGetsAWorkingBlockOnTheCurrentSheet(User user, Spreadsheet sheet) {
        for (Model model : MODELS) {
            Edits.addSheet(sheet, model.name());
            Dialog dialog = user.choose(ITEM, sheet, model.name() + ".A1").pick(MODELS.indexOf(model));
            assertEquals(model.title().in(Language.ENGLISH), dialog.items().get(MODELS.indexOf(model)));
            dialog.says(model.functions().get(0).name()).finish("Insert");
            assertWorks(sheet, model.name(), model);
            int lastRow = checkRow(sheet, model.name(), shownInputs(model).size()) + 4;
            assertTrue(
                    Uno.as(XViewPane.class, User.controller(sheet)).getVisibleRange().EndRow > lastRow, model.name());
            assertSpareRowReadsEachName(sheet, model.name(), model);
        }
        assertEquals("", sheet.text("A1"));
    }

    @Test
    void theBlockHasUnitsMeaningsListsAndALiveResult(User user, Spreadsheet sheet) {
        user.choose(ITEM, sheet, "AA9001").pick(COOLANT).says("AA9001:AD9016").finish("Insert");
        assertTrue(
                new CellPosition(0, 29, 9015)
                        .isIn(Uno.as(XViewPane.class, User.controller(sheet)).getVisibleRange()),
                "AD9016 is in sight");
        assertArrayEquals(new Object[] {"Name", "Value", "Unit", "Meaning"}, sheet.values("AA9002:AD9002")[0]);
        assertArrayEquals(new Object[] {"w", 0.42, "m/s"}, sheet.values("AA9006:AC9006")[0]);
        assertTrue(sheet.text("AD9006").startsWith("coolant speed"));
        Object list = Uno.get(sheet.cell("AA9007"), "Validation");
        assertEquals(ValidationType.LIST, Uno.get(list, "Type"));
        assertTrue(Uno.as(XSheetCondition.class, list).getFormula1().contains("\"size, mm\""));
        assertNotEquals(Uno.get(sheet.cell("AB9006"), "CellBackColor"), Uno.get(sheet.cell("AB9010"), "CellBackColor"));
        assertEquals("OK", sheet.text("AB9011"));

        sheet.enter("AB9005", "20");
        sheet.enter("AB9006", "2");
        assertEquals(Edits.flooding(2, 16.0 * 25 / (2 * (16 + 25))), sheet.number("AB9010"), 1e-8);
        assertTrue(sheet.text("AB9010").matches("[0-9.]{5,6}"), sheet.text("AB9010"));
        sheet.put("AA9009:AB9009", new Object[] {"size, mm", 7});
        assertEquals(Edits.flooding(2, 7), sheet.number("AB9010"), 1e-8);
    }

    /** Each name that a spare row offers, typed there with a value, is taken for its input: a refusal of the value names that. */
    static void assertSpareRowReadsEachName(Spreadsheet sheet, String sheetName, Model model) {
        int row = shownInputs(model).size() + 3;
        int check = checkRow(sheet, sheetName, shownInputs(model).size());
        String names = Uno.as(XSheetCondition.class, Uno.get(sheet.cell(sheetName + ".A" + row), "Validation"))
                .getFormula1();
        List<Quantity> others = new ArrayList<>(model.offeredInputs());
        others.removeAll(shownInputs(model));
        for (int i = 0; i < others.size(); i++) {
            sheet.put(sheetName + ".A" + row + ":B" + row, new Object[] {names.split("\"")[2 * i + 1], "nonsense"});
            String refusal = sheet.text(sheetName + ".B" + check);
            assertTrue(refusal.startsWith(others.get(i).name()) && refusal.contains("nonsense"), refusal);
        }
    }

    @Test
    void theRestComeOnRequestOverTheShortBlock(User user, Spreadsheet sheet) {
        Model cutting = Catalogue.named().read("model", "cutting");
        user.choose(ITEM, sheet, "A1").pick(MODELS.indexOf(cutting)).finish("Insert");
        assertTrue(sheet.cell("B13").getFormula().endsWith(";cutting_case)"), "the README uses this name");
        Object materials = Uno.get(sheet.cell("B3"), "Validation");
        assertTrue(Uno.as(XSheetCondition.class, materials).getFormula1().contains("\"steel 45\""));
        assertEquals(false, Uno.get(materials, "ShowErrorMessage"));

        user.choose(ITEM, sheet, "A1")
                .pick(MODELS.indexOf(cutting))
                .tick("All inputs, not just those that are needed")
                .press("Insert");
        user.nextDialog().finish("Yes");
        assertWorks(sheet, "Sheet1", cutting, cutting.offeredInputs().size());
        assertEquals(false, Uno.as(XMergeable.class, sheet.range("B16")).getIsMerged());
        assertArrayEquals(
                new String[] {"cutting_case"}, Edits.names(sheet.document()).getElementNames());
    }

    @Test
    void turningShowsItsMethodAndTemperatureAndTakesAValueWithItsUnit(User user, Spreadsheet sheet) {
        user.choose(ITEM, sheet, "A1").finish("Insert");
        assertArrayEquals(new Object[] {"method", "refined"}, sheet.values("A9:B9")[0]);
        assertArrayEquals(new Object[][] {{"q1"}, {"q2"}, {"theta"}}, sheet.values("A13:A15"));
        double theta = sheet.number("B15");
        assertEquals(List.of("120", "m/min"), List.of(sheet.text("B5"), sheet.text("C5")));
        sheet.enter("B5", "2 m/s");
        sheet.enter("B6", "0,3");
        assertEquals(theta, sheet.number("B15"), 1e-9);
        assertEquals(List.of("", "mm/rev"), List.of(sheet.text("C5"), sheet.text("C6")));

        user.choose(ITEM, sheet, "F1").finish("Insert");
        assertTrue(sheet.text("F1").endsWith("cutting_case_2"), sheet.text("F1"));
        assertEquals("$Sheet1.$F$3:$H$12", Uno.get(sheet.range("cutting_case_2"), "AbsoluteName"));
    }

    @Test
    void noNameIsAddedWhereItWouldShrinkSomebodysArray(User user, Spreadsheet sheet) {
        sheet.put("H1:H3", new Object[] {5}, new Object[] {6}, new Object[] {7});
        Edits.define(sheet.document(), "Nums", "$Sheet1.$H$1:$H$3");
        sheet.enterArray("I1:I3", "=INDEX(Nums;ROW())");
        Object[][] before = sheet.values("I1:I3");
        user.choose(ITEM, sheet, "A1").pick(COOLANT).finish("Insert");
        assertTrue(sheet.cell("B10").getFormula().endsWith(";$A$3:$C$9)"));
        assertWorks(sheet, "Sheet1", MODELS.get(COOLANT));
        assertArrayEquals(before, sheet.values("I1:I3"));
    }

    @Test
    void aSweepComesFilledWithItsChartAndOneUndoTakesBothBack(User user, Spreadsheet sheet) {
        user.choose(ITEM, sheet, "A1").pick(COOLANT).pickBelow("against w").finish("Insert");
        sheet.enter("B5", "20");
        sheet.put("A7:B7", new Object[] {"size", 10});
        assertArrayEquals(new Object[] {"w, m/s", "alpha, W/(m²·K)"}, sheet.values("A18:B18")[0]);
        assertEquals(0.42, sheet.number("A24"), 1e-12);
        sheet.put("A19:A20", new Object[] {1}, new Object[] {1.5});
        for (int i = 0; i <= 10; i++) {
            assertEquals(Edits.flooding(1 + 0.5 * i, 10), sheet.number("B" + (19 + i)), 1e-8);
        }
        XTableCharts charts = Uno.as(XTableChartsSupplier.class, sheet.sheet(0)).getCharts();
        Object table = Uno.call(() -> charts.getByName(charts.getElementNames()[0]));
        XChartDocument chart = Uno.as(
                XChartDocument.class,
                Uno.as(XEmbeddedObjectSupplier.class, table).getEmbeddedObject());
        assertEquals("com.sun.star.chart.XYDiagram", chart.getDiagram().getDiagramType());
        assertEquals(
                "$Sheet1.$A$19:$A$29 $Sheet1.$B$19:$B$29",
                Arrays.stream(Uno.as(XDataReceiver.class, chart).getUsedData().getDataSequences())
                        .map(series -> series.getValues().getSourceRangeRepresentation())
                        .collect(Collectors.joining(" ")));
        user.doNow(() -> user.dispatch(sheet, ".uno:Undo", Uno.property("Undo", (short) 4)));
        assertFalse(charts.hasElements());
        assertEquals("", sheet.text("A18"));
    }

    @Test
    void notesWarningsAndRefusalsLookDifferent(User user, Spreadsheet sheet) {
        user.choose(ITEM, sheet, "A1")
                .pick(Catalogue.named().indexOf("cutting"))
                .finish("Insert");
        XIndexAccess conditions = Uno.as(XIndexAccess.class, Uno.get(sheet.cell("B16"), "ConditionalFormat"));
        List<String> levels = List.of("Note", "Warning", "Refusal");
        List<String> speeds = List.of("120", "2", "0");
        for (int i = 0; i < levels.size(); i++) {
            sheet.enter("B5", speeds.get(i));
            assertEquals(levels.get(i), sheet.text("A16"), sheet.text("B16"));
            int index = i;
            Object condition = Uno.call(() -> conditions.getByIndex(index));
            assertEquals(
                    "$A$16=\"" + levels.get(i) + "\"",
                    Uno.as(XSheetCondition.class, condition).getFormula1());
            assertEquals(
                    "HeatSheet " + levels.get(i),
                    Uno.as(XSheetConditionalEntry.class, condition).getStyleName());
        }
    }

    @Test
    void occupiedCellsAreOverwrittenOnlyWithConsentAndOneUndoBringsAllBack(User user, Spreadsheet sheet) {
        sheet.enter("B6", "mine");
        sheet.enterArray("A4:B5", "={1;2|3;4}");
        Edits.addComment(sheet, "A7", "my comment");
        Uno.set(sheet.cell("B10"), "NumberFormat", 100);
        Edits.forget(sheet);
        List<Object> before = state(sheet);

        user.choose(ITEM, sheet, "A1").pick(COOLANT).press("Insert");
        user.nextDialog().says("A1:D16", "Overwrite").finish("No");
        assertTrue(Edits.isUntouched(sheet));

        user.choose(ITEM, sheet, "A1").pick(COOLANT).press("Insert");
        user.nextDialog().finish("Yes");
        assertWorks(sheet, "Sheet1", MODELS.get(COOLANT));
        assertArrayEquals(new String[] {"Insert Case"}, Edits.undo(sheet).getAllUndoActionTitles());

        user.doNow(() -> user.dispatch(sheet, ".uno:Undo"));
        assertEquals(before, state(sheet));
        assertEquals("my comment", Edits.comment(sheet, "A7"));
        assertFalse(Edits.names(sheet.document()).hasElements());
        user.doNow(() -> user.dispatch(sheet, ".uno:Redo"));
        assertWorks(sheet, "Sheet1", MODELS.get(COOLANT));
    }

    private static List<Object> state(Spreadsheet sheet) {
        List<Object> state = new ArrayList<>();
        for (String cell : List.of("A1", "A2", "B3", "A4", "B5", "B6", "B10", "D6", "A7", "B11")) {
            state.add(sheet.cell(cell).getFormula());
            state.add(Uno.get(Uno.get(sheet.cell(cell), "Validation"), "Type"));
            for (String property : List.of("CellBackColor", "CharWeight", "NumberFormat")) {
                state.add(Uno.get(sheet.cell(cell), property));
            }
            state.add(Uno.as(XMergeable.class, sheet.range(cell)).getIsMerged());
            state.add(Uno.as(XIndexAccess.class, Uno.get(sheet.cell(cell), "ConditionalFormat"))
                    .getCount());
            state.add(width(sheet.range(cell)));
        }
        return state;
    }

    private static int width(XCellRange range) {
        return ((Size) Uno.get(range, "Size")).Width;
    }

    @Test
    void aCommentAloneCountsAsOccupied(User user, Spreadsheet sheet) {
        Edits.addComment(sheet, "D16", "my comment");
        user.choose(ITEM, sheet, "A1").pick(COOLANT).press("Insert");
        user.nextDialog().says("Overwrite").finish("No");
    }

    @Test
    void onlyAColumnThatNothingElseUsesIsWidened(User user, Spreadsheet sheet) {
        int standard = width(sheet.range("A1"));
        sheet.enter("D100", "mine");
        user.choose(ITEM, sheet, "A1").finish("Insert");
        user.choose(ITEM, sheet, "F1").finish("Insert");
        assertEquals(standard, width(sheet.range("D1")), 2);
        assertTrue(width(sheet.range("I1")) > 2 * standard);
    }

    @Test
    void cancellingChangesNothing(User user, Spreadsheet sheet) {
        user.choose(ITEM, sheet, "A1").finish("Cancel");
        assertTrue(Edits.isUntouched(sheet));
    }

    @Test
    void theBlockFitsTheLastRowAndColumnButNoFurther(User user, Spreadsheet sheet) {
        var last = Ranges.address(sheet.sheet(0));
        for (int[] beyond : new int[][] {{1, 0}, {0, 1}}) {
            CellPosition place = new CellPosition(0, last.EndColumn - 3 + beyond[0], last.EndRow - 15 + beyond[1]);
            user.choose(ITEM, sheet, place.toString()).pick(COOLANT).press("Insert");
            user.nextDialog().says("16 rows and 4 columns").finish("OK");
        }
        assertTrue(Edits.isUntouched(sheet));
        user.choose(ITEM, sheet, new CellPosition(0, last.EndColumn - 3, last.EndRow - 15).toString())
                .pick(COOLANT)
                .finish("Insert");
        assertEquals("OK", sheet.text(new CellPosition(0, last.EndColumn - 2, last.EndRow - 5).toString()));
    }

    @Test
    void mergedCellsAndPartsOfArraysAreRefused(User user, Spreadsheet sheet) {
        Uno.as(XMergeable.class, sheet.range("A5:B5")).merge(true);
        sheet.enterArray("J16:K17", "={1;2|3;4}");
        Edits.forget(sheet);
        user.choose(ITEM, sheet, "B1").pick(COOLANT).press("Insert");
        user.nextDialog().says("A5:B5 is a merged cell").finish("OK");
        user.choose(ITEM, sheet, "G1").pick(COOLANT).press("Insert");
        user.nextDialog().says("array formula in J16:K17").finish("OK");
        assertTrue(Edits.isUntouched(sheet));
    }

    @Test
    void aProtectedSheetOrAReadOnlyFileIsRefused(User user, Spreadsheet sheet) {
        Path file = user.office.folder().resolve("read-only.ods");
        sheet.saveAs(file);
        try (Spreadsheet readOnly = user.office.open(file, Uno.property("ReadOnly", true))) {
            user.choose(ITEM, readOnly, "A1").says("read-only").finish("OK");
        }
        Edits.protection(sheet, 0).protect("");
        user.choose(ITEM, sheet, "A1").says("protected").finish("OK");
    }

    @Test
    void aPrintPreviewHasNoCursor(User user, Spreadsheet sheet) {
        sheet.enter("A1", "something to print");
        user.doNow(() -> user.dispatch(sheet, ".uno:PrintPreview"));
        user.choose(ITEM, sheet);
        user.nextDialog().says("Put the cursor in a cell").finish("OK");
    }
}
