package org.heatsheet.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Timing, and rows of Markdown tables. */
final class Report {
    private Report() {}

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(double... values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    static void header(String... headings) {
        System.out.println();
        row((Object[]) headings);
        System.out.println("|" + "---|".repeat(headings.length));
    }

    /** A double is shown to two significant digits, which is as far as a shared machine can be trusted. */
    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number
                        ? new BigDecimal(number).round(new MathContext(2)).toPlainString()
                        : cell.toString().replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
