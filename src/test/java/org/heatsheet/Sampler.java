package org.heatsheet;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Random inputs for property tests. The seed is fixed, so a failure repeats. */
public final class Sampler {
    private final Random random;

    public Sampler(long seed) {
        random = new Random(seed);
    }

    /** Runs a property {@code times} times, and names the run that fails. */
    public static void forAll(long seed, int times, Consumer<Sampler> property) {
        var sampler = new Sampler(seed);
        for (int run = 0; run < times; run++) {
            try {
                property.accept(sampler);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ", run " + run + ": " + failure, failure);
            }
        }
    }

    public double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    public double logBetween(double low, double high) {
        return Math.exp(between(Math.log(low), Math.log(high)));
    }

    /** A whole number, both ends included. */
    public int whole(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    public <T> T oneOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    public Random random() {
        return random;
    }
}
