package org.heatsheet.benchmark;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Typing;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.math.Cache;

/** Arrays in which each case needs its own solve, on one core and on all, without Calc and with empty caches. */
final class ArrayCores {
    private static final int REPEATS = 7;
    private static final String STREAM = "'k';0.6;'rho';1000;'cp';4200;'Tin';80;";
    private static final String CUT = "'work';'steel 45';'tool';'VK8';'s';0.3;'t';2;'h';0.2;";

    private ArrayCores() {}

    static void run() {
        Report.header("Array", "Cases", "ms a case on one core", "One core / all");
        measure("Cone, steady", "CONE_NUSSELT('local';'M';1;'Pr';%s)", 60, 0.5, 7);
        measure("Cone, in time", "CONE_NUSSELT('local';'M';1;'t';1;'Pr';%s)", 16, 0.5, 7);
        measure(
                "Elliptic channel",
                "MATHIEU_CHANNEL_Q('local';" + STREAM + "'a1';10;'b1';6;'Tw';20;'v';0.01;'z';50;'a2';%s)",
                80,
                12,
                16);
        measure(
                "Tapered channel",
                "TAPERED_CHANNEL_T('bulk';" + STREAM + "'b';5;'bL';3;'L';400;'h';500;'Tf';20;'x';400;'w0';%s)",
                160,
                0.01,
                0.05);
        measure("Field of a cut", "CUT_HEAT('tool';" + CUT + "'V';%s)", 300, 40, 300);
        measure("Cheap: a lumped cut", "CONTACT_TEMP('mean';" + CUT + "'V';%s)", 10_000, 40, 300);
        Report.header("One cut's picture", "ms");
        String picture = "CUT_TEMP('point';" + CUT + "'V';120;'along';"
                + values(60, -1, 2).replace('|', ';') + ";'above';" + values(40, -0.5, 2) + ")";
        Report.row(
                "2,400 points, with their solve",
                1000
                        * Report.median(IntStream.range(0, REPEATS)
                                .mapToDouble(repeat -> seconds(picture))
                                .toArray()));
    }

    private static String values(int count, double from, double to) {
        return IntStream.range(0, count)
                .mapToObj(i -> String.valueOf(from + (to - from) * i / count))
                .collect(Collectors.joining("|", "{", "}"));
    }

    private static void measure(String name, String call, int cases, double from, double to) {
        String whole = call.formatted(values(cases, from, to));
        double[] alone = new double[REPEATS];
        double[] ratios = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            System.setProperty("heatsheet.threads", "1");
            alone[i] = seconds(whole);
            System.clearProperty("heatsheet.threads");
            ratios[i] = alone[i] / seconds(whole);
        }
        Report.row(name, cases, 1000 * Report.median(alone) / cases, Report.median(ratios));
    }

    private static double seconds(String call) {
        String formula = Typing.formula(call);
        int open = formula.indexOf('(');
        List<Grid> arguments = Formula.arguments(formula.substring(open + 1, formula.length() - 1));
        Cache.clearAll();
        return Report.seconds(() -> {
            if (!Double.isFinite(SheetFunctions.named(formula.substring(0, open))
                    .call(arguments)
                    .first()
                    .number())) {
                throw new IllegalStateException(call + " is refused");
            }
        });
    }
}
