package org.heatsheet.model.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heatsheet.model.Quantity;
import org.heatsheet.text.Language;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Stems;

/** Finds a model's quantities by what people call them in words, in any language. */
public final class PhraseIndex {
    /** How well some words describe a quantity. */
    public enum Fit {
        /** All of them are among its words. */
        WHOLE,
        PART,
        /** They say nothing of any quantity. */
        NONE,
        /** They describe another quantity better. */
        OTHER
    }

    private final Map<String, List<Quantity>> byText = new HashMap<>();
    private final Map<Set<String>, List<Quantity>> byStems = new HashMap<>();
    private final Map<Quantity, Set<String>> stemsOf = new LinkedHashMap<>();

    PhraseIndex(List<Quantity> quantities) {
        for (Quantity quantity : quantities) {
            stemsOf.put(quantity, new HashSet<>());
            for (Language language : Language.values()) {
                for (String phrase : quantity.phrases(language)) {
                    int aside = phrase.indexOf(" (");
                    index(quantity, aside < 0 ? phrase : phrase.substring(0, aside));
                    add(byText, Spelling.fold(phrase), quantity);
                }
            }
        }
    }

    private void index(Quantity quantity, String phrase) {
        Set<String> stems = Stems.of(phrase);
        if (!stems.isEmpty()) {
            stemsOf.get(quantity).addAll(stems);
            add(byText, Spelling.fold(phrase), quantity);
            add(byStems, stems, quantity);
        }
    }

    private static <K> void add(Map<K, List<Quantity>> index, K key, Quantity quantity) {
        List<Quantity> named = index.computeIfAbsent(key, any -> new ArrayList<>());
        if (!named.contains(quantity)) {
            named.add(quantity);
        }
    }

    /** Null unless the words name exactly one quantity, or among inputs exactly one that can be given. */
    Quantity find(String words, boolean amongInputs) {
        String folded = Spelling.fold(words);
        List<Quantity> named = byText.containsKey(folded) ? byText.get(folded) : byStems.get(Stems.of(words));
        if (named == null || folded.isEmpty()) {
            return null;
        }
        List<Quantity> candidates = new ArrayList<>(named);
        if (amongInputs && named.size() > 1) {
            candidates.removeIf(quantity -> !quantity.canBeGiven());
        }
        return candidates.size() == 1 ? candidates.get(0) : null;
    }

    public Fit fit(String words, Quantity quantity) {
        Set<String> stems = Stems.of(words);
        long own = shared(stems, quantity);
        if (own > 0 && own == stems.size()) {
            return Fit.WHOLE;
        }
        if (stemsOf.keySet().stream().anyMatch(other -> shared(stems, other) > own)) {
            return Fit.OTHER;
        }
        return own > 0 ? Fit.PART : Fit.NONE;
    }

    private long shared(Set<String> stems, Quantity quantity) {
        return stems.stream().filter(stemsOf.get(quantity)::contains).count();
    }

    /** Whether the words are one of the quantity's phrases but for a slip of the hand. */
    boolean isNearPhrase(String words, Quantity quantity) {
        String folded = Spelling.fold(words);
        return byText.entrySet().stream()
                .anyMatch(phrase -> phrase.getValue().contains(quantity) && Spelling.isNear(folded, phrase.getKey()));
    }

    /** Whether each of the words is, or nearly is, among the quantity's. */
    boolean isNearWords(String words, Quantity quantity) {
        Set<String> stems = Stems.of(words);
        return !stems.isEmpty()
                && stems.stream()
                        .allMatch(stem -> stemsOf.get(quantity).stream().anyMatch(own -> Spelling.isNear(stem, own)));
    }
}
