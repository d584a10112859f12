package org.heatsheet.calc.menu;

import static org.heatsheet.calc.menu.Edits.flooding;
import static org.heatsheet.calc.menu.Edits.floodingAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.star.table.CellContentType;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** HeatSheet among the functions that Calc gained in 24.8. An older Calc skips these tests. */
@ExtendWith(AtTheMenu.class)
class NewerCalcIT {
    /** The speed that each cell's result is for. */
    private static final Map<String, Integer> SPEEDS = Map.of("D1", 2, "D2", 3, "D3", 4, "D4", 3, "E3", 3, "F2", 4);

    @TempDir
    private Path folder;

    private static void fill(Spreadsheet sheet) {
        sheet.enter("A1", "=LET(one;1;one)");
        assumeTrue(sheet.cell("A1").getError() == 0, "this Calc has no LET");
        sheet.put("A1:B3", new Object[] {"slow", 2}, new Object[] {"usual", 3}, new Object[] {"fast", 4});
        sheet.enter("D1", "=LET(speed;B1;htc;" + floodingAt("speed") + ";htc)");
        sheet.enter("D2", "=LET(block;{\"w\";3|\"size\";10};COOLANT_HTC(\"convective\";block))");
        sheet.enter("D3", "=" + floodingAt("XLOOKUP(\"fast\";A1:A3;B1:B3)"));
        sheet.enter("D4", "=XLOOKUP(\"usual\";A1:A3;" + floodingAt("B1:B3") + ")");
        sheet.enterArray("E1:E3", "=" + floodingAt("SEQUENCE(3)"));
        sheet.enterArray("F1:F2", "=" + floodingAt("FILTER(B1:B3;B1:B3>2)"));
    }

    private static void assertResults(Spreadsheet sheet) {
        SPEEDS.forEach((cell, speed) -> assertEquals(flooding(speed, 10), sheet.number(cell), 1e-9, cell));
    }

    @Test
    void theyCalculateAndSurviveBothFormats(User user, Spreadsheet sheet) {
        fill(sheet);
        assertResults(sheet);
        for (String name : List.of("saved.ods", "saved.xlsx")) {
            sheet.saveAs(folder.resolve(name));
            try (Spreadsheet reopened = user.office.open(folder.resolve(name))) {
                assertResults(reopened);
                reopened.recalculate();
                assertResults(reopened);
            }
        }
    }

    @Test
    void theyAreExplained(User user, Spreadsheet sheet) {
        fill(sheet);
        Panel panel = new Panel(user, sheet);
        SPEEDS.forEach((cell, speed) -> assertEquals(speed, panel.explain(cell).number("w"), 0, cell));
        sheet.enter("B1", "0");
        panel.explain("D1").says("must be above 0");
    }

    @Test
    void theyAreFrozenAndTheirInputsWatched(User user, Spreadsheet sheet) {
        fill(sheet);
        sheet.enter("D5", "=LET(twice;2*B1;twice)");
        user.share(sheet, folder.resolve("copy.ods")).finish("OK");
        try (Spreadsheet copy = user.office.open(folder.resolve("copy.ods"))) {
            copy.enter("B1", "7");
            assertResults(copy);
            SPEEDS.keySet()
                    .forEach(cell ->
                            assertEquals(CellContentType.VALUE, copy.cell(cell).getType(), cell));
            assertEquals(14, copy.number("D5"));
            assertTrue(copy.text("H1").startsWith("Out of date: Sheet1.B1"), copy.text("H1"));
        }
    }
}
