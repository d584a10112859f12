package org.heatsheet.tools.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * An example in the reference: a formula as a user types it, and the independently known result to the digits shown,
 * with | between the cells of an array. {@code inA1} is a formula that it refers to, or empty.
 */
public record Example(String function, String formula, String shown, String inA1) {
    public static List<Example> all() {
        try (InputStream table = Example.class.getResourceAsStream("examples.tsv")) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t"))
                    .map(fields -> new Example(fields[0], fields[1], fields[2], fields.length > 4 ? fields[4] : ""))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
