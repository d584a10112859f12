package org.heatsheet.cells.reports;

import java.util.List;
import java.util.Optional;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.model.solving.WorkedSolution;

/** A function {@code (model; inputs…)} whose result is a table about one whole case. */
abstract class CaseReport extends SheetFunction {
    CaseReport(String name) {
        super(name);
        declareModel();
        declareInputs();
    }

    final WorkedSolution solve(List<Grid> given) {
        return WorkedSolution.whole(oneCase(given, 1));
    }

    @Override
    protected final Optional<WorkedSolution> work(List<Grid> given, int row, int column) {
        return Optional.of(solve(given));
    }
}
