package org.heatsheet.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A short list of words that a user picks from, each standing for a value. It is immutable. */
public final class Vocabulary<T> {
    /** As in "сталь 45 ГОСТ 1050-88" or "1045 (ASTM A29)". */
    private static final Pattern STANDARD = Pattern.compile(
            "(?iu)(?<=[^ ,;(])[ ,;(]+(?:(?:по|per|to|acc\\.? to|according to) )?"
                    + "(?:ГОСТ|ОСТ|ТУ|ДСТУ|GOST|DIN|EN|ISO|ASTM|AMS|JIS|BS|GB)(?:[ /-]{0,2}\\p{L}{1,3}){0,2}[ -]?\\d.*");

    private final List<String> words;
    private final List<T> values;
    private final Map<String, Integer> indexBySpelling;
    /** By place in the list. */
    private final Map<Integer, List<String>> descriptions;

    /** Collects the words in the order in which they are listed to users. */
    public static final class Builder<T> {
        private final List<String> words = new ArrayList<>();
        private final List<T> values = new ArrayList<>();
        private final Map<String, Integer> indexBySpelling = new HashMap<>();
        private final Map<Integer, List<String>> descriptions = new HashMap<>();

        public Builder<T> add(String word, T value, String... otherSpellings) {
            words.add(word);
            values.add(value);
            // The word as it stands spares the usual case a fold.
            indexBySpelling.put(word, words.size() - 1);
            indexBySpelling.put(key(word), words.size() - 1);
            for (String spelling : otherSpellings) {
                indexBySpelling.put(key(spelling), words.size() - 1);
            }
            return this;
        }

        /** Words that may stand before or after the last one added. They are listed in the order of speech. */
        public Builder<T> describedAs(List<String> description) {
            descriptions.put(
                    words.size() - 1, description.stream().map(Vocabulary::key).collect(Collectors.toList()));
            return this;
        }

        public Vocabulary<T> build() {
            return new Vocabulary<>(this);
        }
    }

    private Vocabulary(Builder<T> builder) {
        words = Collections.unmodifiableList(new ArrayList<>(builder.words));
        values = Collections.unmodifiableList(new ArrayList<>(builder.values));
        indexBySpelling = new HashMap<>(builder.indexBySpelling);
        descriptions = new HashMap<>(builder.descriptions);
    }

    /** A grade is written with and without hyphens: VT3-1, VT 3-1, T-15K6. */
    private static String key(String word) {
        return Spelling.fold(word).replace("-", "");
    }

    /** The place of {@code typed} in the list, or −1. */
    public int indexOf(String typed) {
        Integer index = indexBySpelling.get(typed);
        if (index != null) {
            return index;
        }
        String key = key(typed);
        index = indexBySpelling.get(key);
        if (index != null) {
            return index;
        }
        for (int place : descriptions.keySet()) {
            if (isDescribed(key, place)) {
                return place;
            }
        }
        String grade = descriptions.isEmpty()
                ? typed
                : STANDARD.matcher(Spelling.plain(typed)).replaceFirst("");
        return grade.length() < typed.length() ? indexOf(grade) : -1;
    }

    private boolean isDescribed(String key, int place) {
        String rest = key;
        for (String word : descriptions.get(place)) {
            if (rest.startsWith(word)) {
                rest = rest.substring(word.length());
            }
        }
        List<String> description = descriptions.get(place);
        for (int i = description.size() - 1; i >= 0; i--) {
            if (rest.endsWith(description.get(i))) {
                rest = rest.substring(0, rest.length() - description.get(i).length());
            }
        }
        return indexBySpelling.getOrDefault(rest, -1) == place;
    }

    /** The place of {@code typed}; if it has none, a refusal that lists what {@code name} may be. */
    public int require(String name, String typed) {
        int index = indexOf(typed);
        if (index < 0) {
            throw Texts.COMMON.refusal("unknownWord", Text.name(name), Text.quoted(typed), listed());
        }
        return index;
    }

    /** The value of the word {@code typed} for the argument {@code name}. */
    public T read(String name, String typed) {
        if (Spelling.trim(typed).isEmpty()) {
            throw Texts.COMMON.refusal("missingWord", Text.name(name), listed());
        }
        return values.get(require(name, typed));
    }

    public List<String> words() {
        return words;
    }

    public List<T> values() {
        return values;
    }

    public Text listed() {
        return Text.plain(String.join(", ", words));
    }
}
