package org.heatsheet.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Language;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** A model's definition, as {@link ModelBuilder} finished it. It is immutable. */
public final class Model {
    final Texts texts;
    public final List<Consumer<Case>> checks;
    public final Map<Scalar, Predicate<Case>> goals;
    public final List<Scalar> furtherGoals;
    public final BiFunction<Case, Scalar, Cost> cost;
    public final Map<Scalar, Consumer<Case>> reviews;
    public final ToDoubleBiFunction<Case, Scalar> slopeStep;
    public final Predicate<Case> isPastJump;
    final int derivedCount;
    public final NameHints hints;
    private final String name;
    private final List<Quantity> quantities;
    private final List<ModelFunction> functions;
    private final Map<String, Quantity> byName;

    Model(ModelBuilder built) {
        name = built.name;
        texts = built.texts;
        quantities = Collections.unmodifiableList(new ArrayList<>(built.quantities));
        functions = Collections.unmodifiableList(
                built.functions.stream().map(ModelFunction::new).collect(Collectors.toList()));
        checks = Collections.unmodifiableList(new ArrayList<>(built.checks));
        goals = Collections.unmodifiableMap(new LinkedHashMap<>(built.goals));
        furtherGoals = Collections.unmodifiableList(new ArrayList<>(built.furtherGoals));
        cost = built.cost;
        isPastJump = built.isPastJump;
        derivedCount = built.derivedCount;
        reviews = Collections.unmodifiableMap(new LinkedHashMap<>(built.reviews));
        slopeStep = built.slopeStep;
        byName = quantities.stream().collect(Collectors.toMap(Quantity::name, quantity -> quantity));
        hints = new NameHints(built.hints);
    }

    public String name() {
        return name;
    }

    public Text title() {
        return texts.get("title");
    }

    /** Words that may stand in any phrase without changing what it names, such as "mean" or "water". */
    public String idleWords(Language language) {
        return texts.get("idle").in(language)
                + (texts.has("idle.own") ? " " + texts.get("idle.own").in(language) : "");
    }

    /** Null if no quantity has exactly this name. */
    public Quantity quantityOrNull(String exactName) {
        return byName.get(exactName);
    }

    /** False for a definition that only serves positional functions, which users cannot name. */
    public boolean isNamed() {
        return functions.stream().anyMatch(function -> !function.isPositional());
    }

    public List<Quantity> quantities() {
        return quantities;
    }

    /** The quantity with exactly this name. What users type goes through {@link #names}. */
    public Quantity quantity(String exactName) {
        Quantity quantity = byName.get(exactName);
        if (quantity == null) {
            throw new IllegalArgumentException("no quantity " + exactName + " in " + name);
        }
        return quantity;
    }

    public String inNames(Notation notation) {
        return notation.shown(
                Language.ENGLISH, word -> word, word -> quantity(word).unit().symbol());
    }

    public Text inSymbols(Notation notation) {
        return language -> notation.shown(
                language, this::symbolOf, word -> quantity(word).unit().in(language));
    }

    /** Of a quantity, as the course writes it. Any other word stands for itself. */
    public String symbolOf(String word) {
        return byName.containsKey(word) ? byName.get(word).symbol() : word;
    }

    /** The inputs that a beginner needs: those of the sample case, and any other that is required. */
    public List<Quantity> essentialInputs() {
        return offeredInputs().stream()
                .filter(input ->
                        input.sample().isPresent() || !input.whenBlank().isPresent())
                .collect(Collectors.toList());
    }

    /** The rows of a full case block. */
    public List<Quantity> offeredInputs() {
        return quantities.stream()
                .filter(Quantity::isOffered)
                .sorted(Comparator.comparing(input -> input.listedLast))
                .collect(Collectors.toList());
    }

    public List<ModelFunction> functions() {
        return functions;
    }
}
