package org.heatsheet.calc.menu;

import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heatsheet.calc.RecordedCall;
import org.heatsheet.calc.Uno;
import org.heatsheet.cells.Cell;

/** Explain This Cell: why it shows an error, or else how its HeatSheet functions came by their results. */
final class ExplainCell {
    private ExplainCell() {}

    static void run(Desk desk) {
        Book book = desk.book();
        Place place = desk.cursor();
        Formulas formulas = new Formulas(book);
        if (book.cell(place).getError() != 0) {
            desk.tell(new ErrorTrail(book, formulas).explain(place));
            return;
        }
        CellRangeAddress cells = book.arrayAt(place).orElse(place.spanning(1, 1));
        Place first = Place.firstOf(cells);
        if (!formulas.at(first).callsHeatSheet()) {
            desk.tell(Messages.get("explain.nothing", place.toString()));
            return;
        }
        if (book.hidesFormula(first)) {
            throw Messages.refusal("explain.hidden", place.toString());
        }
        Object shown = Uno.as(XCellRangeData.class, book.cell(place)).getDataArray()[0][0];
        Cell value = shown instanceof Double ? Cell.of((Double) shown) : Cell.of(shown.toString());
        List<ExplainedCall> calls = new ArrayList<>();
        for (RecordedCall call : desk.busy(Messages.get("explain.busy"), () -> callsOf(desk, book, cells))) {
            calls.add(new ExplainedCall(call, place.row - first.row, place.column - first.column, value));
        }
        if (calls.isEmpty()) {
            desk.tell(Messages.get("explain.notCalled", place.toString()));
        } else {
            WorkingDialog.show(desk, Messages.get("explain.title", place.toString()), book.formula(first), calls);
        }
    }

    /**
     * Calculates the formula in a copy where it is the only one. Recalculating in place would also run its dependents
     * and every volatile formula, whose calls could not be told from its own.
     */
    private static List<RecordedCall> callsOf(Desk desk, Book book, CellRangeAddress cells) {
        Set<Place> others = new HashSet<>(book.formulas(Book.ANY_RESULT));
        others.removeIf(place -> place.isIn(cells));
        Freezer.Plan allOthers = new Freezer.Plan() {
            @Override
            public boolean freezes(Place place) {
                return others.contains(place);
            }

            @Override
            public Optional<Comment> comment(Place place) {
                return Optional.empty();
            }

            @Override
            public boolean dropsName(int sheet, String name) {
                return false;
            }

            @Override
            public boolean dropsDrawings() {
                return true;
            }
        };
        try (FrozenCopy.Hidden copy = new FrozenCopy(book, allOthers, "").open(desk)) {
            return RecordedCall.during(Uno.as(XCalculatable.class, copy.document)::calculateAll);
        }
    }
}
