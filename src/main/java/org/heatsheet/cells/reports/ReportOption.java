package org.heatsheet.cells.reports;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.cells.Grid;
import org.heatsheet.text.Spelling;

/** A name and a word that may stand first among a report's inputs, and speak of the report rather than of the case. */
final class ReportOption {
    /** The arguments without the option. */
    final List<Grid> rest;

    /** Null if the option is not given. */
    private final String word;

    ReportOption(List<Grid> given, int place, String name) {
        rest = new ArrayList<>(given);
        boolean stands = given.size() > place + 1
                && !given.get(place).isRange()
                && !given.get(place + 1).isRange()
                && name.equalsIgnoreCase(Spelling.trim(given.get(place).first().text()));
        word = stands ? Spelling.trim(given.get(place + 1).first().text()) : null;
        if (stands) {
            rest.subList(place, place + 2).clear();
        }
    }

    boolean isGiven() {
        return word != null;
    }

    boolean is(String wanted) {
        return wanted.equalsIgnoreCase(word);
    }
}
