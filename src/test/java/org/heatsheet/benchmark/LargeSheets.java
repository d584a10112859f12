package org.heatsheet.benchmark;

import static org.heatsheet.benchmark.TimedSheet.BLOCK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.heatsheet.cells.Typing;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;

/** Time and heap as a sheet grows, in a Calc whose Java is held to 256 MB. */
final class LargeSheets {
    private static final Pattern HEAP_AFTER_FULL_COLLECTION = Pattern.compile("Pause Full.*->(\\d+)M");
    private static final Pattern HEAP_AFTER_ANY_COLLECTION = Pattern.compile("->(\\d+)M");

    private LargeSheets() {}

    static void run() throws IOException {
        Path log = Files.createTempFile("heatsheet-gc", ".log");
        try (Office office = new OfficeProfile()
                .javaOptions("-Xmx256m -XX:+UseSerialGC -Xlog:gc:file=" + log)
                .start()) {
            Report.header("Cells of CONTACT_TEMP", "µs a cell", "Largest heap after a collection, MB");
            for (int rows : new int[] {10_000, 30_000, 100_000}) {
                try (TimedSheet timed = new TimedSheet(office, rows)) {
                    timed.putBlock("cutting")
                            .put("E", share -> 30 + 270 * share)
                            .fill("F", "=CONTACT_TEMP('mean';" + BLOCK + ";'V';E1)")
                            .microsPerRow();
                    double micros = Report.median(timed.microsPerRow(), timed.microsPerRow(), timed.microsPerRow());
                    Report.row(rows, micros, largest(HEAP_AFTER_ANY_COLLECTION, log));
                }
            }
            Report.header(
                    "Cases that each need their own solve",
                    "Cases",
                    "ms a case",
                    "Largest heap after a full collection, MB");
            fillCaches(office, log, "cone", "CONE_FLOW('T';%s;'M';0;'Pr';E1;'Y';1)", 10_000);
            fillCaches(office, log, "cone", "CONE_NUSSELT('local';%s;'M';1;'Pr';E1;'t';1)", 300);
            fillCaches(office, log, "tapered", "TAPERED_CHANNEL_T('bulk';%s;'k';E1)", 3000);
            fillCaches(office, log, "elliptic", "MATHIEU_CHANNEL_Q('local';%s;'a2';12+E1)", 1500);
            fillByArray(office, log, "cone", "CONE_NUSSELT('local';%s;'M';2;'Pr';%s;'t';1)", 100);
            fillByArray(office, log, "elliptic", "MATHIEU_CHANNEL_Q('local';%s;'a2';13+%s)", 500);
            fillByArray(office, log, "cutting", "CONTACT_TEMP('mean';%s;'method';'field';'V';100*%s)", 2000);
        } finally {
            Files.delete(log);
        }
    }

    private static void fillCaches(Office office, Path log, String model, String formula, int rows) throws IOException {
        try (TimedSheet timed = new TimedSheet(office, rows)) {
            timed.putBlock(model).put("E", share -> 0.5 + share).fill("F", "=" + formula.formatted(BLOCK));
            double millis = timed.microsPerRow() / 1000;
            Report.row(
                    formula.substring(0, formula.indexOf('(')), rows, millis, largest(HEAP_AFTER_FULL_COLLECTION, log));
        }
    }

    /** Calc solves an array when it is first read, so a recalculation would find its cases in the cache. */
    private static void fillByArray(Office office, Path log, String model, String formula, int rows)
            throws IOException {
        try (TimedSheet timed = new TimedSheet(office, rows)) {
            timed.putBlock(model).put("E", share -> 0.5 + share);
            double seconds = Report.seconds(() -> {
                timed.sheet.enterArray(
                        timed.range("F"), Typing.formula("=" + formula.formatted(BLOCK, timed.range("E"))));
                timed.requireNoError();
            });
            Report.row(
                    formula.substring(0, formula.indexOf('(')) + ", one array",
                    rows,
                    1000 * seconds / rows,
                    largest(HEAP_AFTER_FULL_COLLECTION, log));
        }
    }

    private static int largest(Pattern heap, Path log) throws IOException {
        return heap.matcher(Files.readString(log))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElse(0);
    }
}
