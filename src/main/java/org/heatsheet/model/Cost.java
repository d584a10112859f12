package org.heatsheet.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The work that one value takes, in microseconds of a modest computer. It is a count made from the inputs, so whether
 * a sweep is refused as too long never depends on the clock or on what is cached.
 */
public final class Cost {
    private final double eachMicros;
    private final double solveMicros;
    private final double[] solveKey;

    private Cost(double eachMicros, double solveMicros, double[] solveKey) {
        this.eachMicros = eachMicros;
        this.solveMicros = solveMicros;
        this.solveKey = solveKey;
    }

    /** Work that every value pays. */
    public static Cost each(double micros) {
        return new Cost(micros, 0, null);
    }

    /** Adds a cached solve, paid once by all the values that have the same {@code key}. */
    public Cost plusSolve(double micros, double... key) {
        return new Cost(eachMicros, micros, key);
    }

    /** The same work when the solve cannot be shared. */
    public Cost unshared() {
        return each(eachMicros + solveMicros);
    }

    /** The work of {@code count} such values, which share the solve. */
    public Cost times(int count) {
        return new Cost(count * eachMicros, solveMicros, solveKey);
    }

    public Cost dearer(Cost other) {
        return other.eachMicros + other.solveMicros > eachMicros + solveMicros ? other : this;
    }

    /** The work of both values of one case. */
    public Cost and(Cost other) {
        Cost solved = other.solveMicros > solveMicros ? other : this;
        return new Cost(eachMicros + other.eachMicros, solved.solveMicros, solved.solveKey);
    }

    /** The work of several cases for one value. Those of them that share a solve pay for it once. */
    public static Cost together(List<Cost> parts) {
        Map<List<Double>, Double> solves = new LinkedHashMap<>();
        parts.forEach(part -> part.solveKey().ifPresent(key -> solves.merge(key, part.solveMicros, Math::max)));
        double each = parts.stream().mapToDouble(part -> part.eachMicros).sum();
        return solves.isEmpty()
                ? each(each)
                : new Cost(
                        each,
                        solves.values().stream().mapToDouble(micros -> micros).sum(),
                        solves.keySet().stream()
                                .flatMap(List::stream)
                                .mapToDouble(part -> part)
                                .toArray());
    }

    public double eachMicros() {
        return eachMicros;
    }

    public double solveMicros() {
        return solveMicros;
    }

    /** Equal for values that share a solve. */
    public Optional<List<Double>> solveKey() {
        return Optional.ofNullable(solveKey)
                .map(key -> Arrays.stream(key).boxed().collect(Collectors.toList()));
    }
}
