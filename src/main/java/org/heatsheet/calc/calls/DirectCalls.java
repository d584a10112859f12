package org.heatsheet.calc.calls;

import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.OpCodes;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.Cell;

/**
 * Makes a formula's HeatSheet calls from its tokens, with no copy of the document. It remembers the ranges and names that
 * it has read, so it serves only while the document does not change.
 */
public final class DirectCalls {
    /** A larger range takes seconds to read, which is too long for what runs unasked. */
    private static final int MOST_CELLS_UNASKED = 200_000;

    final CalcDocument document;
    private final TermReader reader;
    private final ReferredCells cells;
    private final CalcFunctions functions;

    /** For {@link #of}. */
    public DirectCalls(CalcDocument document, FormulaTokens formulas) {
        this(document, formulas.codes, Long.MAX_VALUE, null);
    }

    /** For a {@link SelectedFormula}. Its cost does not follow the size of the document. */
    public DirectCalls(XComponentContext context, CalcDocument document) {
        this(document, new OpCodes(document), MOST_CELLS_UNASKED, new CalcFunctions(context, document));
    }

    private DirectCalls(CalcDocument document, OpCodes codes, long mostCells, CalcFunctions functions) {
        this.document = document;
        this.functions = functions;
        reader = new TermReader(document, codes);
        cells = new ReferredCells(document, mostCells);
    }

    /**
     * Empty if only Calc can tell an argument, or whether a call is made at all. That includes any arithmetic, because
     * the formula's names are written out with no brackets round them.
     */
    public Optional<List<RecordedCall>> of(FormulaTokens.Parsed formula, CellPosition place) {
        Evaluation evaluation = new Evaluation(reader.read(formula.tokens()), place, false, cells, null);
        return evaluation.isComplete()
                ? Optional.of(evaluation.sites.stream().map(site -> site.call).collect(Collectors.toList()))
                : Optional.empty();
    }

    Cell shownIn(CellPosition place) {
        return cells.cell(place).grid.first();
    }

    Term read(CellPosition place) {
        return reader.read(
                Arrays.asList(Uno.as(XFormulaTokens.class, document.cell(place)).getTokens()));
    }

    Evaluation evaluate(Term formula, CellPosition place, boolean inArray) {
        return new Evaluation(formula, place, inArray, cells, functions);
    }
}
