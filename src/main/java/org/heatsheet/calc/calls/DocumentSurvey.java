package org.heatsheet.calc.calls;

import com.sun.star.sheet.FormulaResult;
import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Remark;

/** Goes through all HeatSheet formulas of a document, and collects their errors, refusals, warnings and notes. */
public final class DocumentSurvey {
    /** The share of the progress bar for finding the formulas. */
    private static final double FINDING = 0.1;

    private final CalcDocument document;
    private final FormulaTokens tokens;
    private final ErrorTrail trail;
    private final DoublePredicate goesOn;
    private final DirectCalls direct;
    private final Listener listener;
    private final List<CellRangeAddress> formulas = new ArrayList<>();
    private int checked;
    private int hidden;
    private boolean stopped;

    /** Is told of each finding. */
    public interface Listener {
        void found(Finding.Kind kind, String message, CellRangeAddress cells);
    }

    /** {@code goesOn} is told the share that is done, and says whether to do more. */
    public DocumentSurvey(CalcDocument document, Listener listener, DoublePredicate goesOn) {
        this.document = document;
        this.listener = listener;
        this.goesOn = goesOn;
        tokens = new FormulaTokens(document);
        trail = new ErrorTrail(document, tokens);
        direct = new DirectCalls(document, tokens);
    }

    public void run(CalcWindow window) {
        findFormulas();
        if (formulas.isEmpty() || stopped) {
            return;
        }
        try (Replay replay = new Replay(window, document)) {
            while (checked < formulas.size() && continues(0)) {
                check(formulas.get(checked), replay);
                checked += stopped ? 0 : 1;
            }
        }
    }

    /** An array formula counts as one. */
    public int formulas() {
        return formulas.size();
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

    private void findFormulas() {
        List<CellPosition> places = tokens.suspects();
        for (int i = 0; i < places.size() && !stopped; i++) {
            if (tokens.at(places.get(i)).callsHeatSheet()) {
                formulas.add(document.filledBy(places.get(i)));
            }
            stopped = !goesOn.test(FINDING * i / places.size());
        }
    }

    private boolean continues(double shareOfFormula) {
        stopped = stopped || !goesOn.test(FINDING + (1 - FINDING) * (checked + shareOfFormula) / formulas.size());
        return !stopped;
    }

    private void check(CellRangeAddress cells, Replay replay) {
        CellPosition first = CellPosition.firstOf(cells);
        boolean isHidden = document.hidesFormula(first);
        Map<CellPosition, Integer> errors = errorsIn(cells);
        if (isHidden) {
            hidden++;
        } else if (!CellErrors.isUnreadable(errors.getOrDefault(first, 0))) {
            // Entered again through the API, a formula with the wrong decimal mark would be read after all.
            for (RecordedCall call : direct.of(tokens.at(first), first).orElseGet(() -> replay.callsOf(cells))) {
                checkCall(call, cells, errors);
            }
        }
        errors.forEach((place, error) -> noteError(place, error, cells));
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
