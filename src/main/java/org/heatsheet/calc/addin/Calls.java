package org.heatsheet.calc.addin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SheetFunction;

/** Carries a call from Calc to the cell layer, and its result back. */
final class Calls {
    private Calls() {}

    /** The parameters are those of the IDL, so for a function with a repeated argument the last is a sequence. */
    static Object of(SheetFunction function, Object... parameters) {
        List<Object> given = new ArrayList<>(Arrays.asList(parameters));
        if (endsInSequence(function)) {
            Collections.addAll(given, (Object[]) given.remove(given.size() - 1));
        }
        List<Grid> arguments = grids(given);
        Grid result = function.call(arguments);
        RecordedCall.offer(function, arguments, result);
        return UnoValues.fromGrid(result);
    }

    /** Without the omitted ones at the end. */
    private static List<Grid> grids(List<Object> given) {
        List<Grid> arguments = new ArrayList<>(given.size());
        given.forEach(argument -> arguments.add(UnoValues.toGrid(argument)));
        while (!arguments.isEmpty() && arguments.get(arguments.size() - 1) == Grid.OMITTED) {
            arguments.remove(arguments.size() - 1);
        }
        return arguments;
    }

    private static boolean endsInSequence(SheetFunction function) {
        List<Argument> declared = function.arguments();
        return !declared.isEmpty() && declared.get(declared.size() - 1).use == Argument.Use.REPEATED;
    }
}
