package org.heatsheet.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;

class CacheTest {
    @Test
    void solvesOncePerKeyAndCache() {
        var first = new Cache<>(String.class, text -> 8);
        var second = new Cache<>(String.class, text -> 8);
        assertEquals("a", first.get(new double[] {1}, () -> "a"));
        assertEquals("a", first.get(new double[] {1}, () -> "b"));
        assertEquals("c", second.get(new double[] {1}, () -> "c"));
    }

    @Test
    void cachesShareOnePoolAndDropTheLeastRecentlyUsed() {
        var first = new Cache<>(String.class, text -> 40 << 20);
        var second = new Cache<>(String.class, text -> 40 << 20);
        first.put(new double[] {1}, "kept");
        first.put(new double[] {2}, "dropped");
        first.find(new double[] {1});
        second.put(new double[] {3}, "new");
        assertEquals("kept", first.find(new double[] {1}));
        assertNull(first.find(new double[] {2}));
    }
}
