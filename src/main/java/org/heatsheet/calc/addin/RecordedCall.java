package org.heatsheet.calc.addin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.LazySweep;
import org.heatsheet.cells.call.SheetFunction;

/** A call as Calc made it. Listening in is the only way to learn the values of a formula's arguments. */
public final class RecordedCall {
    // Not a ThreadLocal: the bridge empties those between calls.
    private static volatile Set<RecordedCall> recording;

    public final SheetFunction function;
    public final List<Grid> arguments;
    public final Grid result;

    private RecordedCall(SheetFunction function, List<Grid> arguments, Grid result) {
        this.function = function;
        this.arguments = arguments;
        this.result = result;
    }

    /** Makes a call as Calc would. */
    public static RecordedCall made(SheetFunction function, List<Grid> arguments) {
        return new RecordedCall(function, arguments, function.call(arguments));
    }

    /** As {@link #made}, but of a sweep only the places that are looked at are calculated. */
    public static RecordedCall begun(SheetFunction function, List<Grid> arguments) {
        return new RecordedCall(function, arguments, LazySweep.of(function, arguments));
    }

    /** Whether any part of the result is a refusal. */
    public boolean isRefused() {
        return IntStream.range(0, result.rows() * result.columns())
                .anyMatch(i -> ErrorNumbers.numberOf(result.at(i / result.columns(), i % result.columns())) != 0);
    }

    /** The different calls that a calculation makes, in their order. */
    public static List<RecordedCall> during(Runnable calculation) {
        // A set, as in an array formula Calc may repeat the whole call for every cell.
        Set<RecordedCall> calls = Collections.synchronizedSet(new LinkedHashSet<>());
        recording = calls;
        try {
            calculation.run();
        } finally {
            recording = null;
        }
        return new ArrayList<>(calls);
    }

    static void offer(SheetFunction function, List<Grid> arguments, Grid result) {
        Set<RecordedCall> calls = recording;
        if (calls != null) {
            calls.add(new RecordedCall(function, arguments, result));
        }
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof RecordedCall)) {
            return false;
        }
        RecordedCall call = (RecordedCall) other;
        return function == call.function
                && arguments.size() == call.arguments.size()
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> arguments.get(i).hasCellsOf(call.arguments.get(i)));
    }

    @Override
    public int hashCode() {
        int hash = function.hashCode();
        for (Grid argument : arguments) {
            hash = Objects.hash(hash, argument.first().text(), argument.first().number());
        }
        return hash;
    }
}
