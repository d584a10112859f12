package org.heatsheet.calc.menu;

import com.sun.star.sheet.FormulaResult;
import com.sun.star.table.CellRangeAddress;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.heatsheet.cells.ErrorNumbers;

/** Follows an error back to the cell where it arose. */
final class ErrorTrail {
    /** What Calc makes of any error in a range that is passed to an add-in. */
    private static final int BAD_ARGUMENT = 504;

    private final Book book;
    private final Formulas formulas;
    private final Set<Place> visited = new HashSet<>();

    ErrorTrail(Book book, Formulas formulas) {
        this.book = book;
        this.formulas = formulas;
    }

    String explain(Place place) {
        Place source = place;
        for (Optional<Place> next = cause(place); next.isPresent(); next = cause(source)) {
            source = next.get();
        }
        String reason = ErrorNumbers.OF_THIS_RUN.explain(book.cell(source).getError());
        if (source.equals(place)) {
            return Messages.get("explain.error", place.toString(), reason);
        }
        String sheet = source.sheet == place.sheet ? "" : book.sheetName(source.sheet) + ".";
        return Messages.get("explain.inherited", place.toString(), sheet + source, reason);
    }

    private Optional<Place> cause(Place place) {
        visited.add(place);
        int error = book.cell(place).getError();
        Place first = book.formulaCell(place);
        Formulas.Parsed formula = formulas.at(first);
        boolean anyError = error == BAD_ARGUMENT && formula.callsHeatSheet();
        for (CellRangeAddress range : formula.references(first)) {
            for (Place other : Book.formulasIn(book.range(range), FormulaResult.ERROR)) {
                if (!visited.contains(other) && (anyError || book.cell(other).getError() == error)) {
                    return Optional.of(other);
                }
            }
        }
        return Optional.empty();
    }
}
