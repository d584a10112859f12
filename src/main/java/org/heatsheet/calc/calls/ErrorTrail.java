package org.heatsheet.calc.calls;

import com.sun.star.sheet.FormulaResult;
import com.sun.star.table.CellRangeAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.ErrorNumbers;

/** Follows an error back to the cell where it arose. */
final class ErrorTrail {
    private static final int MOST_SOURCES = 8;

    private final CalcDocument document;
    private final FormulaTokens formulas;
    private final Separators separators;
    private final Set<CellPosition> visited = new HashSet<>();

    ErrorTrail(CalcDocument document, FormulaTokens formulas) {
        this.document = document;
        this.formulas = formulas;
        separators = Separators.of(document);
    }

    String explain(CellPosition place) {
        CellPosition source = source(place);
        if (source.equals(place)) {
            return MenuTexts.get("explain.error", place.toString(), reasonWithRemedy(source));
        }
        String sheet = source.sheet == place.sheet ? "" : document.sheetName(source.sheet) + ".";
        return MenuTexts.get("explain.inherited", place.toString(), sheet + source, reasonWithRemedy(source));
    }

    /** The cell itself if the error arose there. */
    CellPosition source(CellPosition place) {
        visited.clear();
        CellPosition source = place;
        for (Optional<CellPosition> next = cause(place); next.isPresent(); next = cause(source)) {
            source = next.get();
        }
        return source;
    }

    /** Each cell where one of the errors that reach this one arose, up to a number that can be read. */
    List<CellPosition> sources(CellPosition place) {
        visited.clear();
        visited.add(place);
        List<CellPosition> sources = new ArrayList<>();
        Deque<CellPosition> open = new ArrayDeque<>(visited);
        while (!open.isEmpty() && sources.size() < MOST_SOURCES) {
            CellPosition next = open.pop();
            List<CellPosition> causes = causes(next);
            if (causes.isEmpty()) {
                sources.add(next);
            }
            Collections.reverse(causes);
            causes.stream().filter(visited::add).forEach(open::push);
        }
        // In a circle, every cell has a cause.
        return sources.isEmpty() ? Collections.singletonList(place) : sources;
    }

    /** Why an error arose in this cell. */
    String reason(CellPosition source) {
        int error = document.cell(source).getError();
        String reason = ErrorNumbers.OF_THIS_RUN.explain(error);
        return corrected(source).isPresent() ? separators.complaint(reason) : reason;
    }

    String reasonWithRemedy(CellPosition source) {
        return reason(source)
                + corrected(source)
                        .map(formula -> "\n\n" + MenuTexts.get("decimal.remedy", formula))
                        .orElse("");
    }

    private Optional<String> corrected(CellPosition source) {
        CellPosition first = document.formulaCell(source);
        return document.hidesFormula(first)
                ? Optional.empty()
                : separators.corrected(
                        document.formula(first), document.cell(source).getError());
    }

    private Optional<CellPosition> cause(CellPosition place) {
        visited.add(place);
        int error = document.cell(place).getError();
        CellPosition first = document.formulaCell(place);
        FormulaTokens.Parsed formula = formulas.at(first);
        boolean anyError = error == CellErrors.BAD_ARGUMENT && formula.callsHeatSheet();
        for (CellRangeAddress range : formula.references(first)) {
            for (CellPosition other : CalcDocument.formulasIn(document.range(range), FormulaResult.ERROR)) {
                if (!visited.contains(other)
                        && (anyError || document.cell(other).getError() == error)) {
                    return Optional.of(other);
                }
            }
        }
        return Optional.empty();
    }

    /** If it inherits its error, the errors that it reads: the others would show once that one is gone. */
    private List<CellPosition> causes(CellPosition place) {
        int error = document.cell(place).getError();
        CellPosition first = document.formulaCell(place);
        FormulaTokens.Parsed formula = formulas.at(first);
        List<CellPosition> errors = new ArrayList<>();
        for (CellRangeAddress range : formula.references(first)) {
            errors.addAll(CalcDocument.formulasIn(document.range(range), FormulaResult.ERROR));
        }
        boolean inherits = error == CellErrors.BAD_ARGUMENT && formula.callsHeatSheet()
                || errors.stream().anyMatch(other -> document.cell(other).getError() == error);
        return errors.subList(0, inherits ? Math.min(errors.size(), MOST_SOURCES) : 0);
    }
}
