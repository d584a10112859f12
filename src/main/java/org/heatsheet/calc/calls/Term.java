package org.heatsheet.calc.calls;

import com.sun.star.sheet.FormulaToken;
import java.util.List;
import org.heatsheet.cells.call.SheetFunction;

/** A part of a formula, as a tree. */
final class Term {
    enum Kind {
        /** A constant or a reference. */
        OPERAND,
        OMITTED,
        OPERATOR,
        FUNCTION,
        /** A function that may leave any argument but its first uncalculated. */
        BRANCH,
        /** What could not be read. Its parts are the calls in it, with no arguments. */
        UNREAD
    }

    final Kind kind;
    final FormulaToken token;
    /** The sign or the English name, if it is one that {@link Evaluation} knows; else empty. */
    final String word;
    /** Null unless it is a HeatSheet call. */
    final SheetFunction function;

    final List<Term> parts;
    final boolean callsHeatSheet;

    Term(Kind kind, FormulaToken token, String word, SheetFunction function, List<Term> parts) {
        this.kind = kind;
        this.token = token;
        this.word = word;
        this.function = function;
        this.parts = parts;
        callsHeatSheet = function != null || parts.stream().anyMatch(part -> part.callsHeatSheet);
    }
}
