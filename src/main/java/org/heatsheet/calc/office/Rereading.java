package org.heatsheet.calc.office;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Defining or changing any name makes Calc read and calculate every formula with a name or an unknown word again. That
 * loses the saved result of a function that it lacks, and shrinks an array with a bare ROW() or COLUMN() to one cell.
 */
public final class Rereading {
    private static final Pattern OWN_PLACE = Pattern.compile("(?s).*\\b(ROW|COLUMN)\\(\\).*");

    private Rereading() {}

    /** Whether a document would lose nothing by it, apart from the formulas that are {@code exempt}. */
    public static boolean isHarmless(CalcDocument document, FormulaTokens tokens, Predicate<FormulaRun> exempt) {
        return new FormulaFinder(document, tokens)
                .find("[a-z_]", formula -> true).stream()
                        .noneMatch(run -> isAtRisk(document, run, tokens.codes) && !exempt.test(run));
    }

    private static boolean isAtRisk(CalcDocument document, FormulaRun run, OpCodes codes) {
        if (run.formula.tokens().stream().anyMatch(codes::isForeign)
                && CellPosition.allOf(run.cells).stream()
                        .anyMatch(place -> document.cell(place).getError() == 0)) {
            return true;
        }
        return run.isArray
                && OWN_PLACE
                        .matcher(document.cell(CellPosition.firstOf(run.cells)).getFormula())
                        .matches();
    }
}
