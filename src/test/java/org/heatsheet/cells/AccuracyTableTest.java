package org.heatsheet.cells;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heatsheet.ReferenceRow;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.junit.jupiter.api.Test;

/** Writes the accuracy table. Its last digits differ between machines, so only its rows are held to the copy in docs. */
class AccuracyTableTest {
    private static final Path WRITTEN = Path.of("target/accuracy.md");
    private static final Path PUBLISHED = Path.of("docs/accuracy.md");
    private static final String INTRODUCTION = """
            # Accuracy

            Written by the test run, from the rows in `src/test/resources/reference`. Those results were computed
            independently of HeatSheet, by the methods that their last column names. The same rows also run through the
            .oxt in a real Calc.

            The error is relative, or absolute where the expected value is 0. A function's worst row is the one that uses
            the largest share of its tolerance. This shows how well the equations are solved; how well they describe
            nature is on each model's page.

            | Function | Rows | Of them refusals | Worst error | Allowed there | Worst input |
            |---|---|---|---|---|---|
            """;

    private record Miss(ReferenceRow row, double size) {
        static Miss of(ReferenceRow row) {
            return new Miss(row, Math.abs(Formula.number(row.formula()) - row.value()));
        }

        double share() {
            return size == 0 ? 0 : size / row.allowance();
        }

        String scaled(double amount) {
            return amount == 0
                    ? "0"
                    : String.format(Locale.ROOT, "%.0e", row.value() == 0 ? amount : amount / Math.abs(row.value()));
        }
    }

    @Test
    void thePublishedTableCoversEveryRow() throws IOException {
        Map<String, List<ReferenceRow>> rows = ReferenceRow.all().stream().collect(groupingBy(ReferenceRow::function));
        var page = new StringBuilder(INTRODUCTION);
        SheetFunctions.all().stream()
                .map(SheetFunction::name)
                .filter(rows::containsKey)
                .forEach(function -> page.append(line(function, rows.get(function))));
        Files.writeString(WRITTEN, page);
        if (Boolean.getBoolean("publish")) {
            Files.writeString(PUBLISHED, page);
        }
        assertEquals(counts(WRITTEN), counts(PUBLISHED), "run scripts/docs");
    }

    private static String line(String function, List<ReferenceRow> rows) {
        List<Miss> misses =
                rows.stream().filter(row -> !row.isRefused()).map(Miss::of).toList();
        Miss worst =
                misses.stream().max(Comparator.comparingDouble(Miss::share)).orElseThrow();
        String formula = worst.row.formula();
        return "| %s | %d | %d | %s | %s | `%s` |\n"
                .formatted(
                        function,
                        rows.size(),
                        rows.size() - misses.size(),
                        worst.scaled(worst.size),
                        worst.scaled(worst.row.allowance()),
                        formula.substring(function.length() + 2, formula.length() - 1)
                                .replace(";", "; ")
                                .replace("|", "\\|"));
    }

    private static List<String> counts(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .map(line -> line.replaceAll("^((\\|[^|]*){3}).*", "$1"))
                .toList();
    }
}
