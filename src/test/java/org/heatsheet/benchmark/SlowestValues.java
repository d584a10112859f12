package org.heatsheet.benchmark;

import static org.heatsheet.benchmark.Kernels.FLUID;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.Sampler;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.AnyCall;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Soundness;
import org.heatsheet.cells.Typing;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.math.Cache;
import org.heatsheet.model.Model;

/** Each model's slowest single value among seeded calls over its ranges and their ends, with the caches emptied. */
final class SlowestValues {
    private static final int CALLS = Integer.getInteger("calls", 600);

    private static final String FLAT_ELLIPSE = FLUID + "'c';10;'xi1';0.02;'xi2';2.52;'v';0.01;'Tw';20;'z';0.008";
    private static final String JAGGED_TABLE = IntStream.range(0, 10_000)
            .mapToObj(row -> row / 20.0 + ";" + (300 + 100 * (row % 2)))
            .collect(Collectors.joining("|", "{", "}"));
    private static final Map<String, String> HARDEST = new TreeMap<>(Map.of(
            "Elliptic: flattest ellipse, at the inlet",
            "=MATHIEU_CHANNEL_Q('local';" + FLAT_ELLIPSE + ")",
            "Elliptic: the same, from there to 1 mm",
            "=MATHIEU_CHANNEL_Q('wall';" + FLAT_ELLIPSE + ";'z0';0.008;'z';1)",
            "Elliptic: the same, with the widest gap and an inlet table",
            "=MATHIEU_CHANNEL_Q('local';" + FLAT_ELLIPSE + ";'xi2';5.01;'z';0.4;'Tin';{80;60|40;30})",
            "Tapered: an annulus with a jagged table of 10,000 rows",
            "=TAPERED_CHANNEL_T('bulk';" + FLUID + "'shape';'annulus';'a';4;'b';12;'bL';7;'L';499;'w0';0.01;'h';"
                    + JAGGED_TABLE + ";'Tf';20;'h1';800;'Tf1';95;'x';499)",
            "Tube: a new case of water, a point behind a film (target 20)",
            "=TUBE_TEMP('point';'fluid';'water';'D';10;'w';0.1;'Tin';20;'h';600;'Tf';80;'x';500;'r';4)",
            "Tube: a new case of water, a point near the inlet with a held wall (target 20)",
            "=TUBE_TEMP('point';'fluid';'water';'D';10;'w';0.1;'Tin';20;'Tw';60;'x';20;'r';4)",
            "Cone: manual, at the largest Pr and M",
            "=CONE_SETTLING('field';'Pr';100;'M';5;'method';'manual')",
            "Cone: HEAT_SOLVE for Pr in a transient",
            "=HEAT_SOLVE('cone';'Nu';0.6;'Pr';0.1;10;'M';1;'t';2)"));

    private double seconds;
    private String formula = "";

    private SlowestValues() {}

    static void run() {
        Report.header("Model", "Slowest of " + CALLS + " calls, ms");
        for (Model model : Catalogue.all()) {
            SlowestValues slowest = new SlowestValues();
            Sampler.forAll(7, CALLS, random -> slowest.tryOne(model, random));
            Report.row(model.name(), 1000 * slowest.seconds);
            System.err.println(slowest.formula);
        }
        Report.header("Hardest known case", "ms");
        HARDEST.forEach((name, formula) -> {
            Cache.clearAll();
            Report.row(name, 1000 * Report.seconds(() -> Formula.number(Typing.formula(formula))));
        });
    }

    private void tryOne(Model model, Sampler random) {
        var described = random.oneOf(model.functions());
        List<Grid> arguments = AnyCall.arguments(model, described, random);
        SheetFunction function = SheetFunctions.named(described.name());
        if (arguments.stream().noneMatch(Grid::isRange) && time(function, arguments) > seconds) {
            // A second go, so that a pause of the machine is not taken for the function's own time.
            double again = time(function, arguments);
            if (again > seconds) {
                seconds = again;
                formula = Soundness.typed(function, arguments);
            }
        }
    }

    private static double time(SheetFunction function, List<Grid> arguments) {
        Cache.clearAll();
        return Report.seconds(() -> function.call(arguments));
    }
}
