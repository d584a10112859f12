package org.heatsheet.benchmark;

import static org.heatsheet.benchmark.TimedSheet.BLOCK;

import java.util.List;
import org.heatsheet.cells.Typing;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;

/** 10,000 autofilled cells of each model, against as many empty calls. */
final class Sweeps {
    private static final int REPEATS = 9;

    private Sweeps() {}

    /**
     * In the formula, # is the swept input, and ~ a factor just above 1 that changes with every repeat, so that each
     * repeat pays for its own solve.
     */
    private record Sweep(String model, String formula, double from, double to, String target) {}

    private static final List<Sweep> ALL = List.of(
            // The block crosses the bridge and is turned away unread: the floor for a call with a block.
            new Sweep("cutting", "ISERROR(HEAT_INPUTS(block))", 0, 0, ""),
            new Sweep("", "GRAETZ_THETA(#;0.5)", 1e-4, 0.5, "1.5"),
            new Sweep("cutting", "CONTACT_TEMP('mean';block;'V';#)", 30, 300, "2.5"),
            new Sweep("cutting", "TOOL_TEMP('point';block;'x';#)", 0, 3, ""),
            new Sweep("cutting", "CONTACT_TEMP('mean';block;'tau';#)", 0.01, 10, ""),
            new Sweep("interrupted", "INTERRUPTED_TEMP('peak';block;'t_idle';#)", 0.01, 2, ""),
            new Sweep("coolant", "COOLANT_HTC('combined';block;'Ts';#)", 30, 300, ""),
            new Sweep("workpiece", "WORKPIECE_TEMP('peak';block;'V';#)", 30, 300, ""),
            new Sweep("grinding", "GRINDING_TEMP('peak';block;'V_work';#)", 5, 40, "4"),
            new Sweep("burnishing", "BURNISH_TEMP('peak';block;'V';#)", 20, 150, ""),
            new Sweep(
                    "",
                    "TUBE_TEMP('wall';'fluid';'water';'D';10;'w';0.1;'Tin';20;'h';600;'Tf';80;'x';#)",
                    1,
                    5000,
                    "2.5"),
            new Sweep("tube", "TUBE_TEMP('bulk';block;'rho';998;'cp';4180;'k';0.6;'x';#)", 1, 5000, "2.5"),
            new Sweep("tube", "TUBE_TEMP('bulk';block;'x';#)", 1, 5000, "2.5"),
            new Sweep("elliptic", "MATHIEU_CHANNEL_Q('local';block;'a2';14*~;'z';#)", 1, 1000, "3"),
            new Sweep("tapered", "TAPERED_CHANNEL_T('bulk';block;'k';0.6*~;'x';#)", 1, 400, ""),
            new Sweep("cone", "CONE_FLOW('T';block;'Pr';0.71*~;'Y';#)", 0, 10, "2.5"));

    static void run() {
        Report.header("Formula", "x", "µs a cell", "× empty call", "Target");
        try (Office office = new OfficeProfile().start();
                TimedSheet floor = TimedSheet.ofEmptyCalls(office)) {
            floor.microsPerRow();
            Report.row(
                    "`HEAT_VERSION()`",
                    "",
                    Report.median(floor.microsPerRow(), floor.microsPerRow(), floor.microsPerRow()),
                    "1",
                    "");
            ALL.stream()
                    .filter(sweep -> sweep.formula.contains(System.getProperty("only", "")))
                    .forEach(sweep -> measure(sweep, office, floor));
        }
    }

    private static void measure(Sweep sweep, Office office, TimedSheet floor) {
        try (TimedSheet timed = new TimedSheet(office, TimedSheet.USUAL_ROWS)) {
            if (!sweep.model.isEmpty()) {
                timed.putBlock(sweep.model);
            }
            timed.sheet.enter("D1", "1");
            timed.fill(
                    "F",
                    "="
                            + sweep.formula
                                    .replace("block", BLOCK)
                                    .replace("#", "E1")
                                    .replace("~", "$D$1"));
            double[] micros = new double[REPEATS];
            double[] ratios = new double[REPEATS];
            // Repeat -1 warms up Java's compiler.
            for (int repeat = -1; repeat < REPEATS; repeat++) {
                double nudge = 1 + (repeat + 2) * 1e-7;
                timed.sheet.cell("D1").setValue(nudge);
                timed.put("E", share -> (sweep.from + share * (sweep.to - sweep.from)) * nudge);
                int slot = Math.max(repeat, 0);
                micros[slot] = timed.microsPerRow();
                ratios[slot] = micros[slot] / floor.microsPerRow();
            }
            Report.row(
                    "`"
                            + Typing.formula(sweep.formula
                                    .replaceAll(";'\\w+';[\\d.]+\\*~", "")
                                    .replace('#', 'x')
                                    .replace(";", "; "))
                            + "`",
                    sweep.to == 0
                            ? ""
                            : "%s to %s".formatted(sweep.from, sweep.to).replaceAll("\\.0(?!\\d)", ""),
                    Report.median(micros),
                    Report.median(ratios),
                    sweep.target);
        }
    }
}
