package org.heatsheet.catalogue.cutting.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.catalogue.Lab;

/** A cut solved by converged elements in three dimensions, by src/test/python/cut_field. A sharp tool's flank is NaN. */
record FullSolution(Lab lab, Map<String, Double> results) {
    private static final List<String> NAMES =
            List.of("theta1", "theta2", "theta_max", "q1", "q2", "heat_chip", "heat_work", "heat_tool");

    /** "ordinary" cuts are seeded; each "probe" takes one input of a steel cut towards an extreme. */
    static List<FullSolution> of(String kind) {
        try {
            return Files.readAllLines(Path.of("src/test/resources/org/heatsheet/catalogue/cutting/full-solutions.tsv"))
                    .stream()
                    .map(line -> line.split("\t"))
                    .filter(fields -> fields[0].matches(kind))
                    .map(fields -> new FullSolution(
                            new Lab("cutting", fields[1].replace('"', '\'')),
                            IntStream.range(0, NAMES.size())
                                    .boxed()
                                    .collect(Collectors.toMap(NAMES::get, i -> Double.valueOf(fields[i + 2])))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isWorn() {
        return !results.get("q2").isNaN();
    }

    Lab by(String method) {
        return lab.with("'method';'" + method + "'");
    }

    /** As a share of the full solution's value. */
    double error(String method, String name) {
        return by(method).value(name) / results.get(name) - 1;
    }
}
