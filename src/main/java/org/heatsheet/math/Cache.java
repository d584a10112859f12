package org.heatsheet.math;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * Keeps solutions between cells. All caches draw on one pool, which drops the least recently used entries when it
 * is full, so memory stays bounded however many cases a sheet holds.
 *
 * <p>A value must depend on its key alone, because it can be dropped and solved again at any time.
 */
public final class Cache<V> {
    private static final long POOL_BYTES =
            Math.min(96L << 20, Runtime.getRuntime().maxMemory() / 3);
    private static final long BYTES_PER_ENTRY = 160;
    private static final Map<Key, Entry<?>> POOL = new LinkedHashMap<>(256, 0.75f, true);
    private static long bytesHeld;

    private final Class<V> type;
    private final ToLongFunction<V> bytes;

    /** {@code bytes} gives the most memory that a value will ever hold. */
    public Cache(Class<V> type, ToLongFunction<V> bytes) {
        this.type = type;
        this.bytes = bytes;
    }

    /** The value for {@code key}, which lists every input that matters and is not changed afterwards. */
    public V get(double[] key, Supplier<V> solve) {
        V value = find(key);
        if (value == null) {
            value = solve.get();
            put(key, value);
        }
        return value;
    }

    /** The value for {@code key} if it is held, else null. */
    public V find(double[] key) {
        synchronized (POOL) {
            Entry<?> entry = POOL.get(new Key(this, key));
            return entry == null ? null : type.cast(entry.value);
        }
    }

    public void put(double[] key, V value) {
        Entry<V> entry = new Entry<>(value, bytes.applyAsLong(value) + BYTES_PER_ENTRY + 8L * key.length);
        synchronized (POOL) {
            Entry<?> replaced = POOL.put(new Key(this, key), entry);
            bytesHeld += entry.bytes - (replaced == null ? 0 : replaced.bytes);
            Iterator<Entry<?>> oldestFirst = POOL.values().iterator();
            while (bytesHeld > POOL_BYTES) {
                bytesHeld -= oldestFirst.next().bytes;
                oldestFirst.remove();
            }
        }
    }

    /** Empties every cache. */
    public static void clearAll() {
        synchronized (POOL) {
            POOL.clear();
            bytesHeld = 0;
        }
    }

    private static final class Entry<V> {
        final V value;
        final long bytes;

        Entry(V value, long bytes) {
            this.value = value;
            this.bytes = bytes;
        }
    }

    private static final class Key {
        final Cache<?> owner;
        final double[] inputs;

        Key(Cache<?> owner, double[] inputs) {
            this.owner = owner;
            this.inputs = inputs;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key && ((Key) other).owner == owner && Arrays.equals(((Key) other).inputs, inputs);
        }

        @Override
        public int hashCode() {
            return 31 * owner.hashCode() + Arrays.hashCode(inputs);
        }
    }
}
