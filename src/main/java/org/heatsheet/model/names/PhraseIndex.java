package org.heatsheet.model.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Language;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Stems;
import org.heatsheet.text.Text;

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

    private final Map<String, Set<Quantity>> byText = new HashMap<>();
    private final Map<Set<String>, Set<Quantity>> byStems = new HashMap<>();
    private final Map<Quantity, Set<String>> stemsOf = new LinkedHashMap<>();
    private final Map<Set<String>, Text> otherPhrases;
    private final Set<String> idle = new HashSet<>();
    private final Set<String> known = new HashSet<>();

    PhraseIndex(Model model, List<Quantity> quantities) {
        otherPhrases = model.hints.otherPhrases;
        otherPhrases.keySet().forEach(known::addAll);
        for (Language language : Language.values()) {
            idle.addAll(Stems.of(model.idleWords(language)));
            quantities.forEach(quantity -> quantity.phrases(language).forEach(phrase -> index(quantity, phrase)));
        }
    }

    private void index(Quantity quantity, String phrase) {
        String main = phrase.contains(" (") ? phrase.substring(0, phrase.indexOf(" (")) : phrase;
        Set<String> stems = Stems.of(main);
        known.addAll(stems);
        stemsOf.computeIfAbsent(quantity, any -> new HashSet<>()).addAll(stems);
        byStems.computeIfAbsent(stems, any -> new HashSet<>()).add(quantity);
        byText.computeIfAbsent(Spelling.fold(main), any -> new HashSet<>()).add(quantity);
        byText.computeIfAbsent(Spelling.fold(phrase), any -> new HashSet<>()).add(quantity);
    }

    /**
     * The quantity with the longest phrase that the words contain, if the rest of them are its own or idle; else null.
     * {@code loosely}, one long word may be unknown.
     */
    public Quantity find(String words, boolean amongInputs, boolean loosely) {
        Set<String> stems = Stems.of(words);
        Set<Quantity> named = byText.getOrDefault(Spelling.fold(words), byStems.get(stems));
        if (named != null || otherMeaning(words) != null) {
            return named == null ? null : only(named, amongInputs);
        }
        Set<String> rest = telling(words);
        if (loosely) {
            rest.stream()
                    .filter(stem -> !known.contains(stem) && stem.matches("\\p{L}{5,}"))
                    .findFirst()
                    .ifPresent(rest::remove);
        }
        Set<Quantity> best = new HashSet<>();
        for (int size = stems.size() - 1; size > 0 && best.isEmpty(); size--) {
            for (Map.Entry<Set<String>, Set<Quantity>> phrase : byStems.entrySet()) {
                if (phrase.getKey().size() == size && stems.containsAll(phrase.getKey())) {
                    best.addAll(phrase.getValue());
                }
            }
            best.removeIf(quantity ->
                    !(quantity instanceof Scalar) || !stemsOf.get(quantity).containsAll(rest));
        }
        return only(best, amongInputs);
    }

    /** Of an input and a result that share their words, the input is given and the result is asked for. */
    private static Quantity only(Collection<Quantity> named, boolean amongInputs) {
        List<Quantity> candidates = new ArrayList<>(named);
        candidates.removeIf(quantity ->
                quantity.isStray() && !amongInputs || named.size() > 1 && quantity.canBeGiven() != amongInputs);
        return candidates.size() == 1 ? candidates.get(0) : null;
    }

    /** The numbers that people give which vague words, such as "flow rate", may mean. */
    List<Scalar> allDescribed(String words) {
        Set<String> stems = telling(words);
        return stemsOf.keySet().stream()
                .filter(quantity -> !stems.isEmpty()
                        && quantity instanceof Scalar
                        && stemsOf.get(quantity).containsAll(stems))
                .map(Scalar.class::cast)
                .filter(quantity -> quantity.canBeGiven() && !quantity.isInner)
                .collect(Collectors.toList());
    }

    /** What to type instead, if the words are known to mean something that the model does not take; else null. */
    public Text otherMeaning(String words) {
        return otherPhrases.getOrDefault(Stems.of(words), otherPhrases.get(telling(words)));
    }

    private Set<String> telling(String words) {
        Set<String> stems = Stems.of(words);
        stems.removeAll(idle);
        return stems;
    }

    public Fit fit(String words, Quantity quantity) {
        Set<String> stems = telling(words);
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

    /** The quantities that have these words for a phrase, but for a slip of the hand. Known words are no slip. */
    Set<Quantity> nearlyDescribed(String words) {
        Set<Quantity> described = new HashSet<>();
        if (!known.containsAll(Stems.of(words))) {
            String folded = Spelling.fold(words);
            byText.forEach((phrase, quantities) -> {
                if (Spelling.isNear(folded, phrase)) {
                    described.addAll(quantities);
                }
            });
        }
        return described;
    }
}
