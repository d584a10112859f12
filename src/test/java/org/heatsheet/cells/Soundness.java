package org.heatsheet.cells;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.cells.call.SheetFunction;

/** What every call owes, whatever its arguments: finite numbers, texts, or refusals that were meant and are explained. */
public final class Soundness {
    private Soundness() {}

    /** Returns whether the first cell of the result is a number. */
    static boolean assertSound(SheetFunction function, List<Grid> arguments) {
        Grid result = function.call(arguments);
        for (int row = 0; row < result.rows(); row++) {
            for (int column = 0; column < result.columns(); column++) {
                Cell cell = result.at(row, column);
                String shown = Formula.describe(cell);
                boolean refused = ErrorNumbers.numberOf(cell) > 2000;
                assertTrue(
                        !Formula.isInternalError(shown)
                                && (refused ? !shown.isBlank() : Double.isFinite(cell.number())),
                        () -> typed(function, arguments) + " gave " + shown);
            }
        }
        return result.first().isNumber() && Double.isFinite(result.first().number());
    }

    public static String typed(SheetFunction function, List<Grid> arguments) {
        return arguments.stream()
                .map(Soundness::typed)
                .collect(Collectors.joining(";", "=" + function.name() + "(", ")"));
    }

    private static String typed(Grid grid) {
        String cells = IntStream.range(0, grid.rows())
                .mapToObj(row -> IntStream.range(0, grid.columns())
                        .mapToObj(column -> grid.at(row, column))
                        .map(cell -> cell.isNumber() ? Double.toString(cell.number()) : '"' + cell.text() + '"')
                        .collect(Collectors.joining(";")))
                .collect(Collectors.joining("|"));
        return grid.isRange() ? "{" + cells + "}" : cells;
    }
}
