package org.heatsheet.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A short list of words that a user picks from, each standing for a value. */
public final class Words<T> {
    private final List<String> words = new ArrayList<>();
    private final List<T> values = new ArrayList<>();
    private final Map<String, Integer> indexBySpelling = new HashMap<>();

    public Words<T> add(String word, T value, String... otherSpellings) {
        words.add(word);
        values.add(value);
        // The word as it stands spares the usual case a fold.
        indexBySpelling.put(word, words.size() - 1);
        indexBySpelling.put(Names.fold(word), words.size() - 1);
        for (String spelling : otherSpellings) {
            indexBySpelling.put(Names.fold(spelling), words.size() - 1);
        }
        return this;
    }

    /** The place of {@code typed} in the list, or −1. */
    public int indexOf(String typed) {
        Integer index = indexBySpelling.get(typed);
        return index != null ? index : indexBySpelling.getOrDefault(Names.fold(typed), -1);
    }

    /** The place of {@code typed}; if it has none, a refusal that lists what {@code name} may be. */
    int require(String name, String typed) {
        int index = indexOf(typed);
        if (index < 0) {
            throw Texts.COMMON.refusal("unknownWord", Text.plain(name), Text.quoted(typed), listed());
        }
        return index;
    }

    /** The value of the word {@code typed} for the argument {@code name}. */
    public T read(String name, String typed) {
        if (Names.trim(typed).isEmpty()) {
            throw Texts.COMMON.refusal("missingWord", Text.plain(name), listed());
        }
        return values.get(require(name, typed));
    }

    public List<String> words() {
        return Collections.unmodifiableList(words);
    }

    public List<T> values() {
        return Collections.unmodifiableList(values);
    }

    T value(int index) {
        return values.get(index);
    }

    public Text listed() {
        return Text.plain(String.join(", ", words));
    }
}
