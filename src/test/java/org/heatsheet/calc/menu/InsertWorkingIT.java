package org.heatsheet.calc.menu;

import static org.heatsheet.calc.menu.Edits.flooding;
import static org.heatsheet.calc.menu.Edits.floodingAt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.util.XProtectable;
import com.sun.star.view.XSelectionSupplier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.calc.InCalc;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.catalogue.Lab;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Typing;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Value;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(AtTheMenu.class)
class InsertWorkingIT {
    private static final String ITEM = "Insert Working";
    private static final Lab CUT =
            new Lab("cutting", "'work';'steel 45';'tool';'T15K6';'V';120;'s';0.3;'t';2;'h';0.3;'k';2.2");

    /** An inserted sheet, read by the names in its first column. */
    record InsertedSheet(Spreadsheet document, String name) {
        String cell(String column, String quantity) {
            Object[][] names = document.values(name + ".A1:A150");
            for (int row = 0; row < names.length; row++) {
                if (quantity.equals(names[row][0])) {
                    return name + "." + column + (row + 1);
                }
            }
            throw new AssertionError(quantity + " is not on " + name);
        }

        InsertedSheet set(String quantity, Object value) {
            document.put(cell("B", quantity), new Object[] {value});
            return this;
        }

        double result() {
            assertEquals("", flag(), name);
            return document.number(name + ".B4");
        }

        String flag() {
            return document.text(name + ".A5");
        }

        void assertFlags(String quantity, Object value, String phrase) {
            Object before = document.values(cell("B", quantity))[0][0];
            set(quantity, value);
            assertTrue(flag().contains(phrase), quantity + " = " + value + " flags: " + flag());
            assertNotEquals(0, document.cell(name + ".B4").getError());
            set(quantity, before).result();
        }

        boolean looksChangeable(String quantity) {
            return !(Boolean) Uno.get(document.cell(cell("B", quantity)), "IsCellBackgroundTransparent");
        }

        boolean callsHeatSheet(String quantity) {
            return document.cell(cell("B", quantity)).getFormula().contains("HEATSHEET");
        }
    }

    static InsertedSheet insert(User user, String item, Spreadsheet sheet, String formula) {
        sheet.enter("A1", Typing.formula(formula));
        return insertFor(user, item, sheet, "A1");
    }

    private static InsertedSheet insertFor(User user, String item, Spreadsheet sheet, String cell) {
        user.doNow(
                () -> Uno.as(XSelectionSupplier.class, User.controller(sheet)).select(sheet.range(cell)));
        user.choose(item, sheet);
        user.awaitEnd();
        String[] names = sheet.document().getSheets().getElementNames();
        return new InsertedSheet(sheet, names[names.length - 1]);
    }

    private static InsertedSheet insert(User user, Spreadsheet sheet, Lab lab, String result) {
        return insert(user, ITEM, sheet, "=HEAT_VALUE('" + lab.model() + "';'" + result + "';" + lab.inputs() + ")");
    }

    private static void assertClose(double expected, double actual, String where) {
        assertEquals(expected, actual, 1e-9 * Math.abs(expected), where);
    }

    private record Exercise(Lab lab, String result, Map<String, Double> changes) {}

    private static List<Exercise> closedFormLabs() {
        Map<String, Double> cut = Map.of("V", 87.0, "s", 0.21, "t", 2.6, "h", 0.45, "gamma", 8.0, "lambda_t", 33.0);
        List<Exercise> exercises = new ArrayList<>();
        for (String method : List.of("manual", "refined")) {
            Lab lab = CUT.with("'method';'" + method + "'");
            exercises.add(new Exercise(lab.with("'Pz';1500;'Py';800"), "q2", Map.of("Pz", 1700.0, "k", 2.6, "h", 0.2)));
            exercises.add(new Exercise(lab, "theta", cut));
            exercises.add(new Exercise(
                    lab.with("'x';0.4;'y';0.3"), "theta_point", Map.of("x", 2.5, "y", 0.0, "z", 0.7, "V", 95.0)));
            exercises.add(new Exercise(
                    lab.with("'alpha1';8000;'l01';12;'alpha2';5000;'l02';10"),
                    "K_theta",
                    Map.of("alpha1", 20_000.0, "l02", 8.0, "s", 0.4)));
        }
        for (String supply : List.of("flood", "jet")) {
            Lab lab = new Lab(
                    "coolant", "'supply';'" + supply + "';'flow';8;'nozzle';12;'holder_b';16;'holder_h';25;'Ts';108");
            exercises.add(new Exercise(lab, "alpha", Map.of("flow", 11.0, "Ts", 135.0)));
        }
        return exercises;
    }

    @Test
    void theClosedFormLabsFollowChangedInputsInAnXlsxWithoutTheAddIn(
            User user, Spreadsheet sheet, @TempDir Path folder) {
        List<Exercise> exercises = closedFormLabs();
        List<String> names = new ArrayList<>();
        exercises.forEach(exercise -> names.add(insert(user, sheet, exercise.lab, exercise.result).name));
        Path file = folder.resolve("labs.xlsx");
        sheet.saveAs(file);
        Office bare = InCalc.withoutAddIn();
        try (Spreadsheet copy = bare.open(file)) {
            copy.recalculate();
            assertNotEquals(0, copy.cell("A1").getError());
            for (int i = 0; i < exercises.size(); i++) {
                Exercise exercise = exercises.get(i);
                InsertedSheet working = new InsertedSheet(copy, names.get(i));
                Lab lab = exercise.lab;
                assertClose(lab.value(exercise.result), working.result(), lab.toString());
                for (String input : exercise.changes.keySet().stream().sorted().toList()) {
                    lab = lab.with(input, exercise.changes.get(input));
                    working.set(input, exercise.changes.get(input));
                    assertClose(lab.value(exercise.result), working.result(), lab.toString());
                }
            }
            new InsertedSheet(copy, names.get(1)).assertFlags("work", "steel 40X", "work was changed");
        }
    }

    @Test
    void eachStepIsAFormulaWithItsDescriptionAndOneUndoTakesTheSheetAway(User user, Spreadsheet sheet) {
        InsertedSheet working = insert(user, ITEM, sheet, "=" + floodingAt("2"));
        assertEquals("Working", working.name);
        assertClose(flooding(3, 10), working.set("w", 3.0).result(), "w = 3");
        assertEquals("W/(m²·K)", sheet.text(working.cell("C", "alpha_c")));
        assertEquals("α_c", sheet.text(working.cell("E", "alpha_c")));
        assertTrue(sheet.text(working.cell("F", "alpha_c")).matches("\\(5\\..*\\)"));
        assertFalse(working.callsHeatSheet("alpha_c"));

        working = insert(user, ITEM, sheet, "=" + floodingAt("2"));
        assertEquals("Working2", working.name);
        user.doNow(() -> user.dispatch(sheet, ".uno:Undo"));
        assertArrayEquals(
                new String[] {"Sheet1", "Working"}, sheet.document().getSheets().getElementNames());
        user.doNow(() -> user.dispatch(sheet, ".uno:Redo"));
        assertClose(flooding(2, 10), working.result(), "redone");
    }

    @Test
    void aChangeThatTheFormulasCannotFollowIsFlagged(User user, Spreadsheet sheet) {
        InsertedSheet worn = insert(user, sheet, CUT.with("alpha1", 0), "theta");
        assertTrue(worn.looksChangeable("V") && worn.looksChangeable("lambda_w") && worn.looksChangeable("phi"));
        assertFalse(worn.looksChangeable("work") || worn.looksChangeable("method") || worn.looksChangeable("alpha1"));
        worn.assertFlags("method", "manual", "method was changed");
        worn.assertFlags("h", 0.0, "only for 0 < h");
        worn.assertFlags("alpha1", 5000.0, "alpha1 = 0");
        worn.assertFlags("V", -5.0, "V must be above 0");
        worn.assertFlags("V", "", "V must be a number");
        insert(user, sheet, CUT.with("h", 0), "theta").assertFlags("h", 0.2, "h = 0");
        insert(user, sheet, CUT.with("'alpha1';8000;'l01';12"), "theta").assertFlags("l01", 2.7, "hold only for");
    }

    @Test
    void aUsersTextStaysText(User user, Spreadsheet sheet) {
        String label = "=1+\"x\"";
        sheet.put("B1", new Object[] {label});
        InsertedSheet working = insert(user, sheet, Lab.CUT.with("'work';B1"), "theta");
        assertEquals(label, sheet.values(working.cell("B", "work"))[0][0]);
        assertClose(Lab.CUT.value("theta"), working.result(), label);
    }

    @Test
    void aStepWithNoClosedFormStaysAMarkedCall(User user, Spreadsheet sheet) {
        Lab warming = CUT.with("tau", 0.5);
        InsertedSheet working = insert(user, sheet, warming, "theta");
        assertTrue(working.callsHeatSheet("M1"));
        assertFalse(working.callsHeatSheet("theta"));
        assertTrue(sheet.text(working.cell("G", "M1")).startsWith("HeatSheet call"));
        assertClose(
                warming.with("'tau';2;'lambda_t';40;'phi';60").value("theta"),
                working.set("tau", 2.0).set("lambda_t", 40.0).set("phi", 60.0).result(),
                "tau = 2");
        working.assertFlags("Pe", 3.0, "differs from HeatSheet's own value");

        String graetz = "=GRAETZ_THETA(0.5;%s)";
        working = insert(user, ITEM, sheet, graetz.formatted("0.1"));
        String position = Catalogue.all().stream()
                .flatMap(model -> model.functions().stream())
                .filter(function -> function.name().equals("GRAETZ_THETA"))
                .findAny()
                .orElseThrow()
                .arguments()
                .get(1)
                .name();
        assertClose(
                Formula.number(graetz.formatted("0.2")),
                working.set(position, 0.2).result(),
                graetz);
    }

    @Test
    void aTableOrAFluidsTemperatureCanBeChangedToo(User user, Spreadsheet sheet) {
        Lab tube = sample(Catalogue.named().read("model", "tube"));
        InsertedSheet working = insert(user, sheet, tube, "Tb");
        assertClose(tube.with("Tw", 75).value("Tb"), working.set("Tw", 75.0).result(), "Tw = 75");

        Lab channel = sample(Catalogue.named().read("model", "tapered")).with("'Tf';{0;50|500;70}");
        working = insert(user, sheet, channel, "Tb");
        Object[][] values = sheet.values(working.name + ".A1:B150");
        int row = IntStream.range(0, values.length)
                .filter(i -> values[i][0].equals(500.0))
                .findAny()
                .orElseThrow();
        sheet.enter(working.name + ".B" + (row + 1), "90");
        assertClose(channel.with("'Tf';{0;50|500;90}").value("Tb"), working.result(), "the wall's table");
    }

    @Test
    void everyModelsSampleGivesItsResult(User user, Spreadsheet sheet) {
        for (Model model : Catalogue.named().values()) {
            Lab lab = sample(model);
            String result = model.functions().get(0).results().values().get(0).name();
            assertClose(lab.value(result), insert(user, sheet, lab, result).result(), model.name());
        }
    }

    private static Lab sample(Model model) {
        return new Lab(
                model.name(),
                model.quantities().stream()
                        .filter(quantity -> quantity.sample().isPresent())
                        .map(InsertWorkingIT::samplePair)
                        .collect(Collectors.joining(";")));
    }

    private static String samplePair(Quantity input) {
        Value value = input.sample().orElseThrow();
        return "'" + input.name() + "';" + (value.isNumber() ? value.number() : "'" + value.word() + "'");
    }

    @Test
    void oneOfSeveralCallsOrOfAnArraysValuesIsWritten(User user, Spreadsheet sheet) {
        sheet.enter("B1", "=" + floodingAt("2") + "/" + floodingAt("3"));
        user.choose(ITEM, sheet, "B1").finish("Cancel");
        user.choose(ITEM, sheet, "B1").pick(1).finish("Insert");
        assertClose(flooding(3, 10), new InsertedSheet(sheet, "Working").result(), "the second call");
        sheet.enterArray("C1:C2", "=" + floodingAt("{4|5}"));
        assertClose(flooding(5, 10), insertFor(user, ITEM, sheet, "C2").result(), "the second value");
    }

    @Test
    void saysWhyThereIsNothingToWrite(User user, Spreadsheet sheet) {
        sheet.enter("A2", "=" + floodingAt("0"));
        sheet.enter("A3", "=HEAT_VERSION()");
        sheet.enter("A4", "=HEAT_CHECK(\"coolant\";\"w\";0)");
        sheet.enter("A5", "=" + floodingAt("2"));
        Edits.forget(sheet);
        user.choose(ITEM, sheet, "A1").says("A1 has no HeatSheet function").finish("OK");
        user.choose(ITEM, sheet, "A2").says("no solution", "must be above 0").finish("OK");
        user.choose(ITEM, sheet, "A3").says("no steps").finish("OK");
        user.choose(ITEM, sheet, "A4").says("must be above 0").finish("OK");
        assertTrue(Edits.isUntouched(sheet));
        Edits.hideFormula(sheet, "A5");
        Edits.protection(sheet, 0).protect("secret");
        user.choose(ITEM, sheet, "A5").says("hidden").finish("OK");
        Uno.as(XProtectable.class, sheet.document()).protect("");
        user.choose(ITEM, sheet, "A5").says("no sheet can be added").finish("OK");
    }

    @Test
    void aLongNameWithAnEmojiWhereItIsCutShortIsWritten(User user, Spreadsheet sheet) {
        for (int length : new int[] {59, 119, 199}) {
            sheet.put("B1", new Object[] {"x".repeat(length) + "😀".repeat(200)});
            sheet.enter(
                    "A1",
                    "=CONTACT_TEMP(\"mean\";\"work\";\"steel 45\";\"tool\";B1;\"lambda_t\";27;\"V\";120;\"s\";0.3;\"t\";2;\"h\";0.2)");
            user.doNow(() ->
                    Uno.as(XSelectionSupplier.class, User.controller(sheet)).select(sheet.range("A1")));
            user.choose(ITEM, sheet);
            user.awaitEnd();
            String[] sheets = sheet.document().getSheets().getElementNames();
            InsertedSheet working = new InsertedSheet(sheet, sheets[sheets.length - 1]);
            assertEquals(sheet.number("A1"), working.result(), 1e-6);
            working.assertFlags("tool", "VK8", "tool was changed");
        }
    }
}
