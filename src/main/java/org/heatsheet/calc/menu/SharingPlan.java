package org.heatsheet.calc.menu;

import com.sun.star.awt.Point;
import com.sun.star.awt.Size;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heatsheet.calc.Uno;
import org.heatsheet.cells.ErrorNumbers;

/** Which cells of a copy for sharing become values, and what their comments say. */
final class SharingPlan implements Freezer.Plan {
    private final Book book;
    private final Formulas formulas;
    private final List<Formulas.Name> droppedNames;
    private final Map<Place, List<String>> comments = new HashMap<>();
    private int frozenFormulas;

    SharingPlan(Book book) {
        this.book = book;
        formulas = new Formulas(book);
        droppedNames = formulas.namesThatCallHeatSheet();
        Set<Place> seen = new HashSet<>();
        List<Place> readers = new ArrayList<>();
        for (Place place : book.formulas(Book.ANY_RESULT)) {
            if (seen.contains(place)) {
                continue;
            }
            Optional<CellRangeAddress> array = book.arrayAt(place);
            array.ifPresent(range -> seen.addAll(Place.allOf(range)));
            Place first = array.map(Place::firstOf).orElse(place);
            Formulas.Parsed formula = formulas.at(first);
            if (formula.callsHeatSheet()) {
                freeze(first, array, formula);
            } else if (formula.readsFormulas()) {
                readers.add(first);
            }
        }
        // Left live, MULTIPLE.OPERATIONS over a frozen formula would give one wrong number in every row.
        for (Place reader : readers) {
            if (leadsToFrozen(reader)) {
                freeze(reader, book.arrayAt(reader), formulas.at(reader));
            }
        }
    }

    int frozenFormulas() {
        return frozenFormulas;
    }

    private boolean leadsToFrozen(Place start) {
        List<Place> reached = new ArrayList<>(Collections.singleton(start));
        Set<Place> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size(); i++) {
            Place place = book.formulaCell(reached.get(i));
            for (CellRangeAddress range : formulas.at(place).references(place)) {
                for (Place next : Book.formulasIn(book.range(range), Book.ANY_RESULT)) {
                    if (freezes(next)) {
                        return true;
                    }
                    if (seen.add(next)) {
                        reached.add(next);
                    }
                }
            }
        }
        return false;
    }

    private void freeze(Place first, Optional<CellRangeAddress> array, Formulas.Parsed formula) {
        frozenFormulas++;
        for (Place place : Place.allOf(array.orElse(first.spanning(1, 1)))) {
            List<String> lines = new ArrayList<>();
            if (place.equals(first) && !book.hidesFormula(place)) {
                lines.add(array.map(range -> Place.nameOf(range) + ": ").orElse("") + book.formula(place));
                formula.namesThatCallHeatSheet()
                        .forEach(name -> lines.add(name.name + " = " + formulas.definition(name, place)));
            }
            int error = book.cell(place).getError();
            if (error != 0) {
                lines.add(ErrorNumbers.OF_THIS_RUN.explain(error));
            }
            comments.put(place, lines);
        }
    }

    @Override
    public boolean freezes(Place place) {
        return comments.containsKey(place);
    }

    @Override
    public Optional<Comment> comment(Place place) {
        if (comments.get(place).isEmpty()) {
            return Optional.empty();
        }
        XCell cell = book.cell(place);
        Point corner = (Point) Uno.get(cell, "Position");
        corner.X += ((Size) Uno.get(cell, "Size")).Width;
        return Optional.of(new Comment(comments.get(place), corner));
    }

    @Override
    public boolean dropsName(int sheet, String name) {
        return droppedNames.stream().anyMatch(dropped -> dropped.sheet == sheet && dropped.name.equals(name));
    }

    @Override
    public boolean dropsDrawings() {
        return false;
    }
}
