package org.heatsheet.calc.menu;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.IntStream;
import org.heatsheet.cells.Typing;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;

/** For the benchmarks: two commands, through their dialogs, against what Calc itself needs for the same document. */
public final class CommandTimes {
    private CommandTimes() {}

    /** The seconds of a recalculation and of Check This Document, each the least of three. */
    public static double[] check(int formulas) {
        try (User user = new User(new OfficeProfile());
                Spreadsheet sheet = user.office.newSpreadsheet()) {
            Object[][] block = {{"work", "steel 45"}, {"tool", "T15K6"}, {"s", 0.3}, {"t", 2}, {"h", 0.3}, {"k", 2.2}};
            sheet.put("A1:B6", block);
            sheet.enter("E1", "=40+200*ROW()/" + formulas);
            sheet.enter("F1", Typing.formula("=CONTACT_TEMP('mean';$A$1:$B$6;'V';E1)"));
            sheet.fillDown("E1:F" + formulas);
            return new double[] {
                least(sheet::recalculate),
                least(() -> CheckDocumentIT.finished(user.choose("Check This Document…", sheet, "A1"), "Checking")
                        .says(formulas + " of " + formulas)
                        .finish("Close"))
            };
        }
    }

    /** The seconds of a plain save and of Save a Copy for Sharing, each the least of three, and Calc's peak memory in MB. */
    public static double[] share(int formulas) throws IOException {
        try (User user = new User(new OfficeProfile());
                Spreadsheet sheet = user.office.newSpreadsheet()) {
            for (char column = 'A'; column <= 'J'; column++) {
                sheet.enter(column + "1", "=$K1*" + (int) column + "+SIN(ROW())");
            }
            sheet.fillDown("A1:J" + formulas / 10);
            sheet.enter("L1", "2");
            sheet.enter("M1", "=" + Edits.floodingAt("L1"));
            Path folder = user.office.folder();
            double plain = least(() -> sheet.saveAs(folder.resolve("plain.ods")));
            double shared = least(() -> user.share(sheet, folder.resolve(UUID.randomUUID() + ".ods"))
                    .says("values: 1.")
                    .finish("OK"));
            double peak = 0;
            for (ProcessHandle process : user.office.process().descendants().toList()) {
                peak = Math.max(
                        peak,
                        Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                                .filter(line -> line.startsWith("VmHWM"))
                                .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                                .sum());
            }
            return new double[] {plain, shared, peak};
        }
    }

    private static double least(Runnable work) {
        return IntStream.range(0, 3)
                .mapToDouble(repeat -> {
                    long start = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - start) / 1e9;
                })
                .min()
                .orElseThrow();
    }
}
