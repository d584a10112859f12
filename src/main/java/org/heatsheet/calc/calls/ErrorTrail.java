package org.heatsheet.calc.calls;

import com.sun.star.sheet.FormulaResult;
import com.sun.star.table.CellRangeAddress;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.ErrorNumbers;

/** Follows an error back to the cell where it arose. */
final class ErrorTrail {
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

    /** Why an error arose in this cell. */
    String reason(CellPosition source) {
        int error = document.cell(source).getError();
        String reason = ErrorNumbers.OF_THIS_RUN.explain(error);
        return corrected(source).isPresent() ? separators.complaint(reason) : reason;
    }

    private String reasonWithRemedy(CellPosition source) {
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
}
