package org.heatsheet.benchmark;

import com.sun.star.container.XNameContainer;
import com.sun.star.script.XLibraryContainer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.Typing;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;

/** A lab table of 10,000 rows, with V, s, t and h different in each: the add-in against what a student would write. */
final class Rivals {
    private static final int REPEATS = 9;
    private static final String CASE = "=CONTACT_TEMP('mean';$A$1:$B$6;$A$8:$D$8;";

    private Rivals() {}

    private record Way(String name, TimedSheet timed, String resultColumn, double[] micros) {
        double result(int row) {
            return timed.sheet.number(resultColumn + row);
        }
    }

    static void run() {
        try (Office office = new OfficeProfile().start()) {
            addMacro(office);
            List<Way> ways = new ArrayList<>();
            ways.add(way("CONTACT_TEMP, one array formula", office, timed -> {
                timed.sheet.enterArray(timed.range("J"), Typing.formula(CASE + "E1:H" + timed.rows + ")"));
                return "J";
            }));
            ways.add(way("CONTACT_TEMP, autofilled", office, timed -> filled(timed, CASE + "E1:H1)")));
            ways.add(way("Plain formulas, 25 a row", office, LabOne::writeAsFormulas));
            ways.add(way("A Basic function", office, timed -> filled(timed, "=" + LabOne.MACRO + "(E1;F1;G1;H1)")));
            ways.forEach(way -> way.timed.microsPerRow());
            ways.forEach(way -> requireSameResults(ways.get(0), way));
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                for (Way way : ways) {
                    way.micros[repeat] = way.timed.microsPerRow();
                }
            }
            Report.header("Way", "µs a row", "× the array formula");
            for (Way way : ways) {
                double micros = Report.median(way.micros);
                Report.row(way.name, micros, micros / Report.median(ways.get(0).micros));
            }
        }
    }

    private static void addMacro(Office office) {
        var libraries =
                office.service(XLibraryContainer.class, "com.sun.star.script.ApplicationScriptLibraryContainer");
        Uno.run(() -> {
            libraries.loadLibrary("Standard");
            Uno.as(XNameContainer.class, libraries.getByName("Standard")).insertByName("Lab", LabOne.asBasic());
        });
    }

    private static Way way(String name, Office office, Function<TimedSheet, String> write) {
        TimedSheet timed = new TimedSheet(office, TimedSheet.USUAL_ROWS)
                .put("E", share -> 30 + 270 * share)
                .put("F", share -> 0.5 - 0.4 * share)
                .put("G", share -> 2 + 3 * share)
                .put("H", share -> 0.1 + 0.5 * share);
        timed.sheet.put("A1:B6", LabOne.BLOCK);
        timed.sheet.put("A8:D8", LabOne.INPUTS.toArray());
        return new Way(name, timed, write.apply(timed), new double[REPEATS]);
    }

    private static String filled(TimedSheet timed, String formula) {
        timed.fill("J", formula);
        return "J";
    }

    private static void requireSameResults(Way first, Way other) {
        for (int row = 1; row <= first.timed.rows; row += 999) {
            if (!(Math.abs(other.result(row) / first.result(row) - 1) < 1e-9)) {
                throw new IllegalStateException("%s gives %s in row %d, not %s"
                        .formatted(other.name, other.result(row), row, first.result(row)));
            }
        }
    }
}
