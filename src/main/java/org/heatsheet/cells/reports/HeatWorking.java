package org.heatsheet.cells.reports;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Language;

/**
 * HEAT_WORKING: each computed step in symbols, with its numbers put in, and as a plain Calc formula. With the option
 * report, it gives the lines of a {@link CourseWorking} instead.
 */
public final class HeatWorking extends SheetFunction {
    public HeatWorking() {
        super("HEAT_WORKING");
        declareModel();
        declareInputs();
    }

    private static ReportOption report(List<Grid> given) {
        return new ReportOption(given, 1, "report");
    }

    @Override
    protected Grid compute(List<Grid> given) {
        ReportOption report = report(given);
        if (report.isGiven() && !report.is("en") && !report.is("ru")) {
            throw Course.TEXTS.refusal("reportOption");
        }
        WorkedSolution solution = WorkedSolution.whole(oneCase(report.rest, 1));
        List<List<Cell>> rows = report.isGiven()
                ? new CourseWorking(solution, report.is("ru") ? Language.RUSSIAN : Language.ENGLISH).rows()
                : solution.calculation().stream()
                        .filter(HeatWorking::isWorked)
                        .map(HeatWorking::row)
                        .collect(Collectors.toList());
        if (rows.isEmpty()) {
            throw CellTexts.refusal("nothingToWork");
        }
        return Grid.of(rows);
    }

    @Override
    protected Optional<WorkedSolution> work(List<Grid> given, int row, int column) {
        return Optional.of(WorkedSolution.whole(oneCase(report(given).rest, 1)));
    }

    /** A computed step, or a default such as beta = 90° − gamma. */
    static boolean isWorked(Step step) {
        return step.origin == Step.Origin.COMPUTED
                || !step.formula().isEmpty() && !step.sources().isEmpty();
    }

    private static List<Cell> row(Step step) {
        return Arrays.asList(
                Cell.of(step.quantity.name()),
                Cell.of(step.formulaInSymbols()),
                step.withNumbers().map(Cell::of).orElse(Cell.BLANK),
                Cell.of(step.value),
                Cell.of(step.quantity.unit().symbol()),
                Cell.of(step.equation()),
                Cell.of(step.calcFormula().orElse("")));
    }
}
