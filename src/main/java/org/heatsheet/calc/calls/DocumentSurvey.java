package org.heatsheet.calc.calls;

import com.sun.star.sheet.FormulaResult;
import com.sun.star.table.CellRangeAddress;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaFinder;
import org.heatsheet.calc.office.FormulaRun;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Remark;

/** Goes through all HeatSheet formulas of a document, and collects their errors, refusals, warnings and notes. */
public final class DocumentSurvey {

    private final CalcDocument document;
    private final FormulaTokens tokens;
    private final ErrorTrail trail;
    private final DoublePredicate goesOn;
    private final DirectCalls direct;
    private final Listener listener;
    private int formulas;
    private int checked;
    private int hidden;
    private boolean stopped;

    /** Is told of each finding. */
    public interface Listener {
        void found(Finding.Kind kind, String message, CellRangeAddress cells);
    }

    /** {@code goesOn} is told the share that is done, and says whether to do more. */
    public DocumentSurvey(CalcDocument document, Listener listener, DoublePredicate goesOn) {
        this.document = document.unchanging();
        this.listener = listener;
        this.goesOn = goesOn;
        tokens = new FormulaTokens(document);
        trail = new ErrorTrail(document, tokens);
        direct = new DirectCalls(this.document, tokens);
    }

    public void run(CalcWindow window) {
        run(window, new FormulaFinder(document, tokens).callers());
    }

    /** For whoever has found the formulas already. */
    public void run(CalcWindow window, List<FormulaRun> runs) {
        formulas = runs.stream()
                .mapToInt(run -> run.isArray ? 1 : run.cells.EndRow - run.cells.StartRow + 1)
                .sum();
        try (Replay replay = new Replay(window, document)) {
            for (int i = 0; i < runs.size() && !stopped; i++) {
                check(runs.get(i), replay);
            }
        }
    }

    private void check(FormulaRun run, Replay replay) {
        Map<CellPosition, Integer> errors = errorsIn(run.cells);
        boolean guarded = document.isProtected(run.cells.Sheet);
        for (CellRangeAddress cells : run.formulas()) {
            if (!continues(0)) {
                return;
            }
            CellPosition first = CellPosition.firstOf(cells);
            Map<CellPosition, Integer> own = run.isArray
                    ? errors
                    : errors.containsKey(first)
                            ? Collections.singletonMap(first, errors.get(first))
                            : Collections.emptyMap();
            if (guarded && document.hidesFormula(first)) {
                hidden++;
            } else if (!CellErrors.isUnreadable(own.getOrDefault(first, 0))) {
                // Entered again through the API, a formula with the wrong decimal mark would be read after all.
                direct.of(run.formula, first)
                        .orElseGet(() -> replay.callsOf(cells))
                        .forEach(call -> checkCall(call, cells, own));
            }
            own.forEach((place, error) -> noteError(place, error, cells));
            checked += stopped ? 0 : 1;
        }
    }

    /** An array formula counts as one. */
    public int formulas() {
        return formulas;
    }

    public int checked() {
        return checked;
    }

    /** Formulas that a sheet's protection hides. Only their errors are listed, as remarks would give inputs away. */
    public int hidden() {
        return hidden;
    }

    public boolean wasStopped() {
        return stopped;
    }

    private boolean continues(double shareOfFormula) {
        stopped = stopped || !goesOn.test((checked + shareOfFormula) / formulas);
        return !stopped;
    }

    private Map<CellPosition, Integer> errorsIn(CellRangeAddress cells) {
        Map<CellPosition, Integer> errors = new LinkedHashMap<>();
        List<CellPosition> places = isSingle(cells)
                ? CellPosition.allOf(cells)
                : CalcDocument.formulasIn(document.range(cells), FormulaResult.ERROR);
        for (CellPosition place : places) {
            int error = document.cell(place).getError();
            if (error != 0) {
                errors.put(place, error);
            }
        }
        return errors;
    }

    private void noteError(CellPosition place, int error, CellRangeAddress formula) {
        CellRangeAddress cell = place.spanning(1, 1);
        if (error == CellErrors.NOT_AVAILABLE) {
            // The surplus cells of an array, and the gaps that NA() leaves in a chart, are meant.
            if (!isSingle(formula) || document.cell(place).getFormula().contains("NA()")) {
                return;
            }
        } else if (CellErrors.isRefusal(error)) {
            listener.found(Finding.Kind.REFUSAL, ErrorNumbers.OF_THIS_RUN.explain(error), cell);
            return;
        }
        CellPosition source = trail.source(place);
        String reason = trail.reason(source);
        boolean refused = CellErrors.isRefusal(document.cell(source).getError());
        if (source.equals(place) || refused) {
            listener.found(refused ? Finding.Kind.REFUSAL : Finding.Kind.ERROR, reason, cell);
        } else {
            listener.found(Finding.Kind.ERROR, reason, source.spanning(1, 1));
            listener.found(Finding.Kind.ERROR, reason, cell);
        }
    }

    private void checkCall(RecordedCall call, CellRangeAddress cells, Map<CellPosition, Integer> errors) {
        Grid result = call.result;
        int rows = call.function.sweeps() ? result.rows() : 1;
        int columns = call.function.sweeps() ? result.columns() : 1;
        BiFunction<Integer, Integer, CellRangeAddress> shownIn = layout(rows, columns, cells);
        BiFunction<Integer, Integer, List<Remark>> remarks = call.function.remarks(call.arguments);
        for (int place = 0; place < rows * columns && continues((double) place / (rows * columns)); place++) {
            int row = place / columns;
            int column = place % columns;
            CellRangeAddress range = shownIn.apply(row, column);
            int error = ErrorNumbers.numberOf(result.at(row, column));
            if (error == 0) {
                remarks.apply(row, column)
                        .forEach(remark -> listener.found(kindOf(remark), MenuTexts.shown(remark.text), range));
            } else {
                Integer shown = errors.get(CellPosition.firstOf(range));
                // A cell that shows this very error is noted with the errors.
                if (shown == null || shown != error) {
                    listener.found(
                            shown == null || shown == CellErrors.NOT_AVAILABLE
                                    ? Finding.Kind.COVERED
                                    : Finding.Kind.REFUSAL,
                            ErrorNumbers.OF_THIS_RUN.explain(error),
                            range);
                }
            }
        }
    }

    private static Finding.Kind kindOf(Remark remark) {
        switch (remark.level) {
            case REFUSAL:
                return Finding.Kind.COVERED;
            case WARNING:
                return Finding.Kind.WARNING;
            default:
                return Finding.Kind.NOTE;
        }
    }

    /** Which cells show a place of a sweep. Where that cannot be told, as under SUM, it is all of the formula's. */
    private BiFunction<Integer, Integer, CellRangeAddress> layout(int rows, int columns, CellRangeAddress cells) {
        CellPosition first = CellPosition.firstOf(cells);
        boolean turned = rows * columns > 1 && document.cell(first).getFormula().contains("TRANSPOSE(");
        boolean fits = (turned ? columns : rows) <= cells.EndRow - cells.StartRow + 1
                && (turned ? rows : columns) <= cells.EndColumn - cells.StartColumn + 1;
        if (!fits || rows * columns == 1) {
            return (row, column) -> cells;
        }
        return (row, column) -> new CellPosition(
                        first.sheet, first.column + (turned ? row : column), first.row + (turned ? column : row))
                .spanning(1, 1);
    }

    private static boolean isSingle(CellRangeAddress cells) {
        return cells.StartRow == cells.EndRow && cells.StartColumn == cells.EndColumn;
    }
}
