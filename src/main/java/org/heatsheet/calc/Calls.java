package org.heatsheet.calc;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.SheetFunction;
import org.heatsheet.cells.SheetFunctions;

/** Carries a call from Calc to the cell layer, and its result back. */
final class Calls {
    private static final Object[] NOTHING_MORE = {};

    private Calls() {}

    static Object of(String function, Object... arguments) {
        return withRest(function, NOTHING_MORE, arguments);
    }

    /** For a function whose {@code leading} arguments are followed by any number more. */
    static Object withRest(String function, Object[] rest, Object... leading) {
        List<Grid> arguments = new ArrayList<>(leading.length + rest.length);
        for (Object argument : leading) {
            arguments.add(UnoValues.toGrid(argument));
        }
        for (Object argument : rest) {
            arguments.add(UnoValues.toGrid(argument));
        }
        SheetFunction called = SheetFunctions.named(function);
        Grid result = called.call(arguments);
        RecordedCall.offer(called, arguments, result);
        return UnoValues.fromGrid(result);
    }
}
