package org.heatsheet.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.heatsheet.model.Case;
import org.heatsheet.model.Model;

/** The inputs of one call: a case for each place of its sweep. */
final class Inputs {
    final Shape shape = new Shape();
    private final Case fixed;
    private final List<Entry> swept = new ArrayList<>();

    Inputs(Model model, Collection<Entry> entries) {
        fixed = new Case(model);
        for (Entry entry : entries) {
            if (entry.isSwept()) {
                shape.include(entry.quantity, entry.values);
                entry.readUnits();
                swept.add(entry);
            } else {
                entry.giveTo(fixed, 0, 0);
            }
        }
    }

    static Inputs read(Model model, List<Grid> arguments) {
        return new Inputs(model, InputReader.read(model, arguments).values());
    }

    Case at(int row, int column) {
        Case c = fixed.copy();
        for (Entry entry : swept) {
            entry.giveTo(c, row, column);
        }
        return c;
    }
}
