package org.heatsheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A formula with its independently computed result, from the tables in the test resources. */
public record ReferenceRow(String place, String formula, String expected, double relative, double absolute) {
    private static final List<String> OTHER_TABLES =
            List.of("released/formulas.tsv", "released/names-1.1.0.tsv", "typed/names.tsv");

    /** All rows, with those of released results and of names, or with {@code -Drows=REGEX} those whose formula matches. */
    public static List<ReferenceRow> selected() {
        var wanted = Pattern.compile(System.getProperty("rows", ""));
        var others = OTHER_TABLES.stream().flatMap(table -> read(Path.of("src/test/resources", table)).stream());
        return Stream.concat(all().stream(), others)
                .filter(row -> wanted.matcher(row.formula()).find())
                .toList();
    }

    public static List<ReferenceRow> all() {
        try (var tables = Files.list(Path.of("src/test/resources/reference"))) {
            return tables.sorted().flatMap(table -> read(table).stream()).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<ReferenceRow> read(Path table) {
        var rows = new ArrayList<ReferenceRow>();
        try {
            List<String> lines = Files.readAllLines(table);
            for (int line = 1; line < lines.size(); line++) {
                String[] fields = lines.get(line).split("\t");
                String place = table.getFileName() + ":" + (line + 1);
                rows.add(new ReferenceRow(place, fields[0], fields[1], tolerance(fields[2]), tolerance(fields[3])));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    private static double tolerance(String field) {
        return field.isBlank() ? 0 : Double.parseDouble(field);
    }

    public String function() {
        return formula.substring(1, formula.indexOf('('));
    }

    public boolean isRefused() {
        return expected.equals("ERROR");
    }

    public double value() {
        return Double.parseDouble(expected);
    }

    public double allowance() {
        return absolute + relative * Math.abs(value());
    }
}
