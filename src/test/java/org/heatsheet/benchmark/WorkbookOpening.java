package org.heatsheet.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;

/** Opening and recalculating each workbook, in a Calc of its own in which Java has started and nothing is solved. */
final class WorkbookOpening {
    private WorkbookOpening() {}

    static void run() throws IOException {
        Report.header("Workbook", "Seconds");
        try (Stream<Path> files = Files.list(Path.of("test-sheets"))) {
            files.filter(file -> file.toString().endsWith(".ods")).sorted().forEach(WorkbookOpening::measure);
        }
    }

    private static void measure(Path workbook) {
        try (Office office = new OfficeProfile().start();
                Spreadsheet first = office.newSpreadsheet()) {
            first.enter("A1", "=HEAT_VERSION()");
            Report.row(
                    workbook.getFileName(),
                    Report.seconds(() -> office.open(workbook).recalculate()));
        }
    }
}
