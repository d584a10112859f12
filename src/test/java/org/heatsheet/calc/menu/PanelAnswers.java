package org.heatsheet.calc.menu;

import com.sun.star.sheet.XCalculatable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.Typing;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;

/** A benchmark: the time from a move of the cursor until the panel holds the new cell's page, as the document grows. */
public final class PanelAnswers {
    private static final int MOVES = 11;
    private static final int SWEEP = 10_000;
    private static final List<String> CELLS = List.of("D1", "D2", "F5000", "D3");

    private PanelAnswers() {}

    public static void run() {
        System.out.println(
                "\n| Other formulas | Other names | ms: a block by its name | a refusal | a cell of an array of "
                        + SWEEP + " | arithmetic inside IF | through a copy |\n|---|---|---|---|---|---|---|");
        try (User user = new User(new OfficeProfile())) {
            for (int formulas : new int[] {0, 200_000}) {
                try (Spreadsheet sheet = user.office.newSpreadsheet()) {
                    fill(sheet, formulas, formulas / 1000);
                    Panel panel = new Panel(user, sheet).explain("D1");
                    StringBuilder row = new StringBuilder("| " + formulas + " | " + formulas / 1000);
                    CELLS.forEach(cell -> row.append(column(medianMillis(panel, cell))));
                    long start = System.nanoTime();
                    panel.explain("D4");
                    System.out.println(row + column((System.nanoTime() - start) / 1e6) + " |");
                }
            }
        }
    }

    private static String column(double millis) {
        return String.format(Locale.ROOT, " | %.0f", millis);
    }

    private static void fill(Spreadsheet sheet, int formulas, int names) {
        for (int i = 0; i < names; i++) {
            Edits.define(sheet.document(), "other_" + i, "$Sheet1.$H$" + (i + 1));
        }
        sheet.put(
                "A1:B6",
                new Object[] {"work", "steel 45"},
                new Object[] {"tool", "T15K6"},
                new Object[] {"V", 120},
                new Object[] {"s", 0.3},
                new Object[] {"t", 2},
                new Object[] {"h", 0.3});
        Edits.define(sheet.document(), "cut", "$Sheet1.$A$1:$B$6");
        sheet.enter("D1", Typing.formula("=CONTACT_TEMP('mean';cut)"));
        sheet.enter("D2", Typing.formula("=CONTACT_TEMP('mean';cut;'s';-1)"));
        sheet.enter("D3", Typing.formula("=IF(B3>0;CONTACT_TEMP('mean';cut;'V';B3*2);0)"));
        sheet.enter("D4", Typing.formula("=CONTACT_TEMP('mean';cut;'V';INDIRECT('B3'))"));
        Object[][] speeds = new Object[SWEEP][];
        Arrays.setAll(speeds, row -> new Object[] {100 + row / 100.0});
        sheet.put("E1:E" + SWEEP, speeds);
        sheet.enterArray("F1:F" + SWEEP, Typing.formula("=CONTACT_TEMP('mean';cut;'V';E1:E" + SWEEP + ")"));
        if (formulas > 0) {
            sheet.enter("H1", "=ROW()*2");
            sheet.fillDown("H1:H" + formulas);
        }
        Uno.as(XCalculatable.class, sheet.document()).calculate();
    }

    /** From an empty cell each time, so that the whole page is written anew. */
    private static double medianMillis(Panel panel, String cell) {
        double[] millis = new double[MOVES];
        String empty = "C" + cell.substring(1);
        for (int move = 0; move < MOVES; move++) {
            moveTo(panel, empty);
            long start = System.nanoTime();
            moveTo(panel, cell);
            millis[move] = (System.nanoTime() - start) / 1e6;
        }
        return Arrays.stream(millis).sorted().toArray()[MOVES / 2];
    }

    private static void moveTo(Panel panel, String cell) {
        panel.select(cell);
        User.await(cell, () -> Optional.of(panel.firstLine()).filter(line -> line.startsWith(cell)));
    }
}
