package org.heatsheet.tools.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** An example in the reference: a formula and the independently known result, to the digits shown. */
public record Example(String function, String formula, String shown) {
    public static List<Example> all() {
        try (InputStream table = Example.class.getResourceAsStream("examples.tsv")) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t"))
                    .map(fields -> new Example(fields[0], fields[1], fields[2]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
