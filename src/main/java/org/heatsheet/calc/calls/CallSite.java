package org.heatsheet.calc.calls;

import com.sun.star.table.CellRangeAddress;
import java.util.List;
import java.util.Optional;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.cells.call.SheetFunction;

/** A HeatSheet call where it stands in a formula. */
final class CallSite {
    /** How its result comes to the formula's cells. */
    enum Route {
        /** Each value to its own, through operators and branches at most. */
        STRAIGHT,
        TURNED,
        /** A function, such as INDEX or SUM, picks from it, or a condition tests it. */
        INDIRECT;

        Route turned() {
            return this == INDIRECT ? this : this == STRAIGHT ? TURNED : STRAIGHT;
        }
    }

    final SheetFunction function;
    /** Null if it is not made, or if only Calc can tell an argument. */
    final RecordedCall call;
    /** False if it is in a branch that may not be taken. */
    final boolean isCertain;

    final Route route;

    private final List<Operand> arguments;

    CallSite(SheetFunction function, List<Operand> arguments, RecordedCall call, boolean isCertain, Route route) {
        this.function = function;
        this.arguments = arguments;
        this.call = call;
        this.isCertain = isCertain;
        this.route = route;
    }

    boolean fillsCell() {
        return route != Route.INDIRECT;
    }

    /** The cells that an argument refers to; empty if the formula itself holds or computes it. */
    Optional<CellRangeAddress> source(int argument) {
        return argument < arguments.size() ? Optional.ofNullable(arguments.get(argument).source) : Optional.empty();
    }
}
