package org.heatsheet.text;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** What texts were found to mean, each to its owner, such as a model. Every cell of an autofilled column brings the same few. */
public final class TextMemory<O, T> {
    private static final int MOST_TEXTS = 1000;
    private static final int LONGEST_TEXT = 400;

    private final Map<O, Map<String, Optional<T>>> byOwner = new ConcurrentHashMap<>();

    /** {@code reading} may give null. */
    public T get(O owner, String text, Function<String, T> reading) {
        if (text.length() > LONGEST_TEXT) {
            return reading.apply(text);
        }
        Map<String, Optional<T>> known = byOwner.computeIfAbsent(owner, any -> new ConcurrentHashMap<>());
        Optional<T> meaning = known.get(text);
        if (meaning == null) {
            meaning = Optional.ofNullable(reading.apply(text));
            if (known.size() >= MOST_TEXTS) {
                known.clear();
            }
            known.put(text, meaning);
        }
        return meaning.orElse(null);
    }
}
