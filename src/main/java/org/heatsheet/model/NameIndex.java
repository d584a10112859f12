package org.heatsheet.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds a model's quantities by the names people type. */
public final class NameIndex {
    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");
    /** Shorter words of a meaning, such as "of", say nothing about which quantity was meant. */
    private static final int SHORTEST_TELLING_WORD = 4;

    private static final int LONGEST_COMPARED = 40;

    private final Table table;
    private final Map<String, Quantity> exact = new HashMap<>();
    private final Map<String, Quantity> folded = new HashMap<>();

    NameIndex(Table table) {
        this.table = table;
        // Inputs go first: where two names differ only by case, any other spelling means the input.
        table.quantities.stream().filter(Quantity::canBeGiven).forEach(this::index);
        table.quantities.stream().filter(quantity -> !quantity.canBeGiven()).forEach(this::index);
        for (Quantity quantity : table.quantities) {
            for (String alias : quantity.aliases) {
                exact.putIfAbsent(alias, quantity);
                folded.putIfAbsent(Names.fold(alias), quantity);
            }
        }
    }

    private void index(Quantity quantity) {
        exact.putIfAbsent(quantity.name(), quantity);
        folded.putIfAbsent(Names.fold(quantity.name()), quantity);
    }

    /** The quantity that {@code typed} names in a list of inputs, or null. It may be a result. */
    public Quantity findInput(String typed) {
        Quantity quantity = find(typed);
        return quantity == null || quantity.canBeGiven() ? quantity : folded.get(Names.fold(typed));
    }

    /** The quantity that {@code typed} gives a value to, or a refusal. */
    public Quantity input(String typed) {
        Quantity quantity = findInput(typed);
        if (quantity == null) {
            throw unknown(typed, true);
        }
        if (!quantity.canBeGiven()) {
            throw Texts.COMMON.refusal("isResult", quantity, quantity.meaning());
        }
        return quantity;
    }

    /** The quantity that {@code typed} asks for, or a refusal. */
    public Quantity asked(String typed) {
        Quantity quantity = find(typed);
        if (quantity == null) {
            throw unknown(typed, false);
        }
        return quantity;
    }

    private Quantity find(String typed) {
        Quantity quantity = exact.get(typed);
        if (quantity != null) {
            return quantity;
        }
        String trimmed = Names.trim(typed);
        if (table.refusedNames.containsKey(trimmed)) {
            return null;
        }
        return exact.getOrDefault(trimmed, folded.get(Names.fold(trimmed)));
    }

    private Refusal unknown(String typed, boolean amongInputs) {
        String trimmed = Names.trim(typed);
        Text hint = table.refusedNames.get(trimmed);
        if (hint != null) {
            return new Refusal(hint);
        }
        return new Refusal(language -> {
            Quantity nearest = nearest(Names.fold(trimmed), amongInputs);
            return Texts.COMMON
                    .get("unknownName", Text.quoted(trimmed), Text.plain(table.name), nearest, nearest.meaning())
                    .in(language);
        });
    }

    /** Meanings count as well as names, so that "speed" suggests V. */
    private Quantity nearest(String typed, boolean amongInputs) {
        String compared = typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED));
        Quantity nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Quantity quantity : table.quantities) {
            if (amongInputs && !quantity.canBeGiven()) {
                continue;
            }
            double distance = Names.distance(compared, Names.fold(quantity.name()));
            for (String word : tellingWords(quantity)) {
                // Doubled and then some, so that a word wins only when it is clearly the one meant.
                distance = Math.min(distance, 2 * Names.distance(compared, word) + 0.1);
            }
            if (distance < least) {
                least = distance;
                nearest = quantity;
            }
        }
        return nearest;
    }

    private static List<String> tellingWords(Quantity quantity) {
        List<String> words = new ArrayList<>();
        for (Language language : Language.values()) {
            for (String word : NOT_LETTERS.split(quantity.meaning().in(language))) {
                if (word.length() >= SHORTEST_TELLING_WORD) {
                    words.add(Names.fold(word));
                }
            }
        }
        return words;
    }
}
