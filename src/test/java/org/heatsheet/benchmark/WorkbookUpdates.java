package org.heatsheet.benchmark;

import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.table.XCell;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.workbooks.Workbooks;

/** From changing an input to having every sheet up to date, warm. Each change is to a value that no cache has seen. */
final class WorkbookUpdates {
    private static final int WARM_UPS = 30;
    private static final int RUNS = 9;
    /** An input that all of a workbook depends on. The others have the feed. */
    private static final Map<String, String> INPUTS = Map.of(
            "lab5-coolant", "case_holder_b",
            "lab8-grinding", "case_t",
            "lab9-burnishing", "case_r",
            "graetz", "case_w",
            "elliptic-channel", "case_v",
            "tapered-channel", "case_w0",
            "cone", "case_M",
            "teacher", "Tolerance");

    private WorkbookUpdates() {}

    static void run() {
        Report.header("Workbook", "Input", "Median, s", "Slowest, s");
        try (Office office = new OfficeProfile().start()) {
            for (String name : Workbooks.names()) {
                try (Spreadsheet book = office.open(Workbooks.file(name, Language.ENGLISH))) {
                    measure(name, book, INPUTS.getOrDefault(name, "case_s"));
                }
            }
        }
    }

    private static void measure(String name, Spreadsheet book, String input) {
        XCell cell = book.cell(input);
        double start = cell.getValue();
        double[] seconds = IntStream.rangeClosed(1, WARM_UPS + RUNS)
                .mapToDouble(step -> Report.seconds(() -> change(book, cell, start * (1 + 0.002 * step))))
                .toArray();
        double[] warm = Arrays.stream(seconds).skip(WARM_UPS).sorted().toArray();
        Report.row(name, input.replace("case_", ""), Report.median(warm), warm[RUNS - 1]);
    }

    /** Calc computes a cell only when it is asked for, and looking for errors asks for all. */
    private static void change(Spreadsheet book, XCell cell, double value) {
        cell.setValue(value);
        int sheets = book.document().getSheets().getElementNames().length;
        for (int sheet = 0; sheet < sheets; sheet++) {
            String errors = Uno.as(XCellRangesQuery.class, book.sheet(sheet))
                    .queryFormulaCells(FormulaResult.ERROR)
                    .getRangeAddressesAsString();
            if (!errors.isEmpty()) {
                throw new IllegalStateException("errors in " + errors);
            }
        }
    }
}
