package org.heatsheet.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heatsheet.model.Text;
import org.heatsheet.model.Working;

/** HEAT_STEPS: the worked solution, a row per quantity, then a row per warning. */
final class HeatSteps extends SheetFunction {
    HeatSteps() {
        super("HEAT_STEPS");
        declareModel();
        declareInputs();
    }

    @Override
    Grid compute(List<Grid> given) {
        Working working = solve(given);
        List<List<Cell>> rows = new ArrayList<>();
        for (Working.Step step : working.steps()) {
            rows.add(Arrays.asList(
                    Cell.of(step.quantity.name()),
                    Cell.of(step.value),
                    Cell.of(step.quantity.unit().symbol()),
                    Cell.of(step.quantity.meaning()),
                    Cell.of(step.formula),
                    Cell.of(step.origin.name().toLowerCase(Locale.ROOT))));
        }
        Cell warning = Cell.of("warning");
        for (Text text : working.warnings()) {
            rows.add(Arrays.asList(warning, Cell.BLANK, Cell.BLANK, Cell.of(text), Cell.BLANK, warning));
        }
        return Grid.of(rows);
    }

    @Override
    Optional<Working> work(List<Grid> given, int row, int column) {
        return Optional.of(solve(given));
    }

    private static Working solve(List<Grid> given) {
        Inputs inputs = Inputs.read(model(given), argumentsFrom(given, 1));
        if (inputs.shape.size() > 1) {
            throw Messages.refusal("stepsOfSweep");
        }
        return Working.whole(inputs.at(0, 0));
    }
}
