package org.heatsheet.benchmark;

import java.util.List;
import org.heatsheet.Sampler;
import org.heatsheet.cells.AnyCall;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.SheetFunction;
import org.heatsheet.cells.SheetFunctions;
import org.heatsheet.cells.Soundness;
import org.heatsheet.math.Cache;
import org.heatsheet.model.Catalogue;
import org.heatsheet.model.Model;

/** Each model's slowest single value among seeded calls over its ranges and their ends, with the caches emptied. */
final class SlowestValues {
    private static final int CALLS = Integer.getInteger("calls", 600);

    private double seconds;
    private String formula = "";

    private SlowestValues() {}

    static void run() {
        Report.header("Model", "Slowest of " + CALLS + " calls, ms", "Call");
        for (Model model : Catalogue.all()) {
            SlowestValues slowest = new SlowestValues();
            Sampler.forAll(7, CALLS, random -> slowest.tryOne(model, random));
            Report.row(model.name(), 1000 * slowest.seconds, "`" + slowest.formula + "`");
        }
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
