package org.heatsheet.cells.reports;

import java.util.List;
import java.util.Optional;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.SweepFunction;
import org.heatsheet.cells.sweep.Question;
import org.heatsheet.cells.sweep.SweptInputs;
import org.heatsheet.model.Cost;
import org.heatsheet.model.solving.WorkedSolution;

/** A function {@code (model; inputs…)} that sums a whole case up in one cell. It reports a refusal, and is no error. */
abstract class CaseVerdict extends SweepFunction {
    CaseVerdict(String name) {
        super(name);
        declareModel();
        declareInputs();
    }

    abstract Cell verdict(WorkedSolution solution);

    @Override
    protected final Question read(List<Grid> given) {
        SweptInputs inputs = SweptInputs.read(model(given), argumentsFrom(given, 1));
        return new Question(inputs.shape) {

            @Override
            public Cell answer(int row, int column) {
                return verdict(WorkedSolution.whole(inputs.at(row, column)));
            }

            @Override
            public Cost cost(int row, int column) {
                return WorkedSolution.costOfWhole(inputs.at(row, column));
            }

            @Override
            public Optional<WorkedSolution> solution(int row, int column) {
                return Optional.of(WorkedSolution.whole(inputs.at(row, column)));
            }
        };
    }
}
