package org.heatsheet.calc.mend;

import com.sun.star.table.CellRangeAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.calls.DirectCalls;
import org.heatsheet.calc.calls.Replay;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.cells.call.SheetFunction;

/**
 * Tells what mending would destroy. A file holds the results of macros and of functions that this Calc lacks, and they
 * last only until their cells are calculated. A macro may even have the name of one of our functions.
 */
final class SavedValues {

    private final CalcDocument document;
    private final FormulaTokens formulas;
    private final DirectCalls direct;
    private final Replay replay;

    /** Those that have taken a call's arguments, which a macro's would hardly be. */
    private final Set<SheetFunction> provenOurs = new HashSet<>();

    SavedValues(CalcDocument document, FormulaTokens formulas, Replay replay) {
        this.document = document;
        this.formulas = formulas;
        this.replay = replay;
        direct = new DirectCalls(document, formulas);
    }

    /** Whether the cells show a value that this formula, given as tokens and as text, would replace by a failure. */
    boolean wouldBeLost(CellRangeAddress cells, FormulaTokens.Parsed formula, String text) {
        CellPosition first = CellPosition.firstOf(cells);
        if (document.cell(first).getError() != 0) {
            return false;
        }
        if (formula.tokens().stream().anyMatch(formulas.codes::isForeign)) {
            return true;
        }
        Optional<List<RecordedCall>> calls = direct.of(formula, first);
        if (calls.map(this::areAccepted).orElseGet(() -> callsOnlyProven(formula))) {
            return false;
        }
        // A refusal that IFERROR covered when the file was saved is no loss.
        Replay.Outcome outcome = replay.tried(cells, text);
        return !areAccepted(outcome.calls) && !same(outcome.values, document.values(cells));
    }

    private boolean areAccepted(List<RecordedCall> calls) {
        calls.stream().filter(call -> !call.isRefused()).forEach(call -> provenOurs.add(call.function));
        return calls.stream().noneMatch(RecordedCall::isRefused);
    }

    /** Trying each of ten thousand formulas in a copy would hold the opening up. */
    private boolean callsOnlyProven(FormulaTokens.Parsed formula) {
        return formula.tokens().stream()
                .allMatch(token ->
                        formulas.called(token).map(provenOurs::contains).orElse(true));
    }

    /** To the 15 digits that a file keeps. */
    static boolean same(Object[][] one, Object[][] other) {
        for (int row = 0; row < one.length; row++) {
            for (int column = 0; column < one[row].length; column++) {
                Object a = one[row][column];
                Object b = other[row][column];
                boolean close = a instanceof Double
                        && b instanceof Double
                        && Math.abs((Double) a - (Double) b) <= 1e-12 * Math.abs((Double) b);
                if (!close && !a.equals(b)) {
                    return false;
                }
            }
        }
        return true;
    }
}
