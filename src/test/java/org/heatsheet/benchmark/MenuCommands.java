package org.heatsheet.benchmark;

import java.io.IOException;
import org.heatsheet.calc.menu.CommandTimes;

/** The two commands that read a whole document, at the usual size and at ten times that. */
final class MenuCommands {
    private static final int[] SCALES = Boolean.getBoolean("quick") ? new int[] {1} : new int[] {1, 10};

    private MenuCommands() {}

    static void run() throws IOException {
        Report.header("Check This Document: autofilled formulas", "Recalculation, s", "Check, s", "Ratio");
        for (int scale : SCALES) {
            double[] seconds = CommandTimes.check(10_000 * scale);
            Report.row(10_000 * scale, seconds[0], seconds[1], seconds[1] / seconds[0]);
        }
        Report.header(
                "Save a Copy for Sharing: one call among formulas",
                "Plain save, s",
                "Copy, s",
                "Ratio",
                "Peak memory, MB");
        for (int scale : SCALES) {
            double[] found = CommandTimes.share(200_000 * scale);
            Report.row(200_000 * scale, found[0], found[1], found[1] / found[0], found[2]);
        }
    }
}
