package org.heatsheet.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heatsheet.text.Text;

/** What a definition says about names that are not its own, by the methods of {@link ModelBuilder}. */
public final class NameHints {
    public final Map<String, Text> refusedNames;
    public final Map<String, Text> otherMeanings;
    public final Map<String, Text> otherPhrases;
    public final Map<Scalar, String> wordsWithUnit;

    NameHints() {
        refusedNames = new HashMap<>();
        otherMeanings = new HashMap<>();
        otherPhrases = new HashMap<>();
        wordsWithUnit = new LinkedHashMap<>();
    }

    /** A copy that cannot be changed. */
    NameHints(NameHints built) {
        refusedNames = Collections.unmodifiableMap(new HashMap<>(built.refusedNames));
        otherMeanings = Collections.unmodifiableMap(new HashMap<>(built.otherMeanings));
        otherPhrases = Collections.unmodifiableMap(new HashMap<>(built.otherPhrases));
        wordsWithUnit = Collections.unmodifiableMap(new LinkedHashMap<>(built.wordsWithUnit));
    }
}
