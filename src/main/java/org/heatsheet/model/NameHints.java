package org.heatsheet.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;

/**
 * What a definition says about names that are not its own, by the methods of {@link ModelBuilder}. Letters are keyed by
 * {@link Spelling#foldKeepingCase}, and words by their stems.
 */
public final class NameHints {
    public final Map<String, Text> refusedNames;
    public final Map<String, Text> otherMeanings;
    /** Letters whose other meaning nobody would ask for. */
    public final Set<String> safeToAsk;

    public final Map<Set<String>, Text> otherPhrases;
    /** The quantities that a letter also stands for. */
    public final Map<String, List<Scalar>> senses;
    /** What people give and the model does not use. */
    public final List<Quantity> unused;

    NameHints() {
        refusedNames = new HashMap<>();
        otherMeanings = new HashMap<>();
        otherPhrases = new LinkedHashMap<>();
        senses = new HashMap<>();
        safeToAsk = new HashSet<>();
        unused = new ArrayList<>();
    }

    /** A copy that cannot be changed. */
    NameHints(NameHints built) {
        refusedNames = Collections.unmodifiableMap(new HashMap<>(built.refusedNames));
        otherMeanings = Collections.unmodifiableMap(new HashMap<>(built.otherMeanings));
        otherPhrases = Collections.unmodifiableMap(new LinkedHashMap<>(built.otherPhrases));
        senses = Collections.unmodifiableMap(new HashMap<>(built.senses));
        safeToAsk = Collections.unmodifiableSet(new HashSet<>(built.safeToAsk));
        unused = Collections.unmodifiableList(new ArrayList<>(built.unused));
    }

    void addSense(Scalar quantity, String letter) {
        List<Scalar> all = new ArrayList<>(sensesOf(letter));
        all.add(quantity);
        senses.put(Spelling.foldKeepingCase(letter), Collections.unmodifiableList(all));
    }

    public List<Scalar> sensesOf(String letter) {
        return senses.getOrDefault(Spelling.foldKeepingCase(letter), Collections.emptyList());
    }
}
