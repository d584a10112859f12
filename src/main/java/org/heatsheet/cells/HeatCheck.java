package org.heatsheet.cells;

import java.util.List;
import java.util.Optional;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Text;
import org.heatsheet.model.Working;

/** HEAT_CHECK: OK, the warnings, or why the inputs are refused. Its result is always text. */
final class HeatCheck extends SweepFunction {
    /** Formulas compare with it, so it is not translated. */
    private static final Cell OK = Cell.of("OK");

    HeatCheck() {
        super("HEAT_CHECK");
        declareModel();
        declareInputs();
    }

    @Override
    Cell refused(String message) {
        return Cell.of(message);
    }

    @Override
    Question read(List<Grid> given) {
        Inputs inputs = Inputs.read(model(given), argumentsFrom(given, 1));
        return new Question() {
            @Override
            public Shape shape() {
                return inputs.shape;
            }

            @Override
            public Cell answer(int row, int column) {
                List<Text> warnings = Working.whole(inputs.at(row, column)).warnings();
                return warnings.isEmpty() ? OK : Cell.of(Text.joined(" | ", warnings));
            }

            @Override
            public Cost cost(int row, int column) {
                return Working.costOfWhole(inputs.at(row, column));
            }

            @Override
            public Optional<Working> working(int row, int column) {
                return Optional.of(Working.whole(inputs.at(row, column)));
            }
        };
    }
}
