package org.heatsheet.cone;

import static org.heatsheet.cone.Cone.STEADY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.Method;
import org.heatsheet.math.Cache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A result is the same to the last bit, whatever was asked before it and whatever the cache has dropped. */
class ConeCachingTest {
    private static final long MEGABYTE = 1 << 20;

    @ParameterizedTest
    @EnumSource(Method.class)
    void orderAndEvictionChangeNothing(Method method) {
        List<DoubleSupplier> calls = calls(method);
        Cache.clearAll();
        double[] inOrder =
                calls.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();

        var random = new Random(1);
        var ballast = new Cache<>(Long.class, bytes -> bytes);
        var order = IntStream.range(0, calls.size()).boxed().collect(Collectors.toList());
        for (boolean evicts : new boolean[] {false, true}) {
            Cache.clearAll();
            Collections.shuffle(order, random);
            for (int call : order) {
                assertEquals(inOrder[call], calls.get(call).getAsDouble(), "call " + call);
                if (evicts && random.nextInt(8) == 0) {
                    // It nearly fills the pool, so that only a part of the march survives.
                    ballast.put(new double[] {call}, (80 + random.nextInt(16)) * MEGABYTE);
                }
            }
        }
    }

    @Test
    void casesThatDifferInOneInputDoNotShareASolution() {
        var cones = new ArrayList<Cone>();
        for (Method method : Method.values()) {
            cones.add(new Cone(0.7, 0.5, 1, method));
            cones.add(new Cone(0.7001, 0.5, 1, method));
            cones.add(new Cone(0.7, 0.5001, 1, method));
            cones.add(new Cone(0.7, 0.5, 1.0001, method));
        }
        long different = cones.stream().map(c -> c.u(0.5, 1, 0.1)).distinct().count();
        assertEquals(cones.size(), different);
    }

    @Test
    void aMarchGoesNoFurtherThanAskedAndIsMadeOnce() {
        Cache.clearAll();
        var scheme = new CountingScheme(new ManualScheme(new Problem(0.7, 1, 0)));
        var march = new March(scheme);
        march.history(100);
        int made = scheme.steps;
        assertTrue(made >= 100 && made < 100 + scheme.stepsPerRestart(), made + " steps");

        IntStream.rangeClosed(0, 100).forEach(march::history);
        assertEquals(made, scheme.steps);

        IntStream.rangeClosed(0, 100).forEach(march::level);
        int withFields = scheme.steps;
        assertTrue(withFields <= made + 100, withFields + " steps");

        IntStream.rangeClosed(0, 100).forEach(march::level);
        assertEquals(withFields, scheme.steps);
    }

    /** The times lie at, just before and just after the restart points of both methods, and between them. */
    private static List<DoubleSupplier> calls(Method method) {
        var cone = new Cone(0.7, 0.2, 0.5, method);
        var calls = new ArrayList<DoubleSupplier>();
        for (double t : new double[] {0.01, 0.11, 0.12, 0.13, 0.46, 0.47, 0.48, 0.95, 2, 2.03, 2.1, 3.3, 50, STEADY}) {
            calls.add(() -> cone.u(0.6, 1, t));
            calls.add(() -> cone.v(1, 2, t));
            calls.add(() -> cone.nusselt(0.3, t));
            calls.add(() -> cone.meanFriction(t));
            calls.add(() -> cone.isInApexWave(1, t) ? 1 : cone.zigzag(1, t));
        }
        calls.add(() -> cone.nusseltSettling(0.5, 0.01));
        calls.add(() -> cone.fieldSettling(0.001));
        return calls;
    }

    private static final class CountingScheme implements Scheme {
        private final Scheme scheme;
        private int steps;

        CountingScheme(Scheme scheme) {
            this.scheme = scheme;
        }

        @Override
        public double[] key(int index) {
            return scheme.key(index);
        }

        @Override
        public int depth() {
            return scheme.depth();
        }

        @Override
        public int stepsPerRestart() {
            return scheme.stepsPerRestart();
        }

        @Override
        public Level start() {
            return scheme.start();
        }

        @Override
        public Level next(Level[] latest, Station[] stations) {
            steps++;
            return scheme.next(latest, stations);
        }

        @Override
        public boolean endsAt(Level level) {
            return scheme.endsAt(level);
        }
    }
}
