package org.heatsheet.benchmark;

import com.sun.star.sheet.XCellRangeFormula;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;

/** Opening a file with no HeatSheet call, with the add-in and without it, in turns. */
final class ForeignOpening {
    private static final int REPEATS = 7;
    private static final int ROWS = 20_000;

    private ForeignOpening() {}

    static void run() {
        Report.header("File", "Seconds without", "With / without");
        try (Office with = new OfficeProfile().start();
                Office without = new OfficeProfile().withoutAddIn().start()) {
            measure("7 cells", Path.of("src/test/resources/foreign/no-heatsheet.xlsx"), with, without);
            for (String format : List.of(".ods", ".xlsx")) {
                for (boolean filled : List.of(true, false)) {
                    Path file = without.folder().resolve("large" + format);
                    write(without, filled, file);
                    measure(
                            "200,000 formulas, " + (filled ? "filled down, " : "all different, ") + format,
                            file,
                            with,
                            without);
                }
            }
        }
    }

    private static void write(Office office, boolean filled, Path file) {
        String[][] formulas = new String[filled ? 1 : ROWS][10];
        for (int row = 0; row < formulas.length; row++) {
            for (int column = 0; column < 10; column++) {
                formulas[row][column] = "=$K%d*%d+SIN($K%1$d)".formatted(row + 1, 10 * row + column);
            }
        }
        try (Spreadsheet sheet = office.newSpreadsheet()) {
            Uno.set(sheet.document(), "IsUndoEnabled", false);
            Uno.as(XCellRangeFormula.class, sheet.range("A1:J" + formulas.length))
                    .setFormulaArray(formulas);
            if (filled) {
                sheet.fillDown("A1:J" + ROWS);
            }
            sheet.saveAs(file);
        }
    }

    private static void measure(String name, Path file, Office with, Office without) {
        double[] plain = new double[REPEATS];
        double[] ratios = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            plain[i] = opening(without, file);
            ratios[i] = opening(with, file) / plain[i];
        }
        Report.row(name, Report.median(plain), "%.2f".formatted(Report.median(ratios)));
    }

    private static double opening(Office office, Path file) {
        List<Spreadsheet> opened = new ArrayList<>();
        double seconds = Report.seconds(() -> opened.add(office.open(file)));
        opened.get(0).close();
        return seconds;
    }
}
