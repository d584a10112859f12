package org.heatsheet.model.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatsheet.model.Model;
import org.heatsheet.model.NameHints;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.names.NameMatch.Basis;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;
import org.heatsheet.units.Conversion;

/**
 * Finds a model's quantities by the names people type: a name as it is spelled, then an alias, then either in another
 * case, then the meaning in words. All but the exact names are indexed when first needed.
 */
public final class NameIndex {
    private static final Texts TEXTS = new Texts("names");
    /** With this many Latin letters, as in GAMMA or Rpm, a name in another case is no other book's symbol. */
    private static final int LETTERS_OF_A_WORD = 3;

    private static final Map<Model, NameIndex> OF_MODELS = new ConcurrentHashMap<>();

    private static final int MOST_OFFERED = 4;

    private final Model model;
    private final NameHints hints;
    private volatile Symbolic ofInputs;
    private volatile Symbolic ofAll;
    private volatile PhraseIndex phrases;

    private NameIndex(Model model) {
        this.model = model;
        hints = model.hints;
    }

    public static NameIndex of(Model model) {
        return OF_MODELS.computeIfAbsent(model, NameIndex::new);
    }

    /** The quantity with exactly this name, or null. */
    public Quantity exactly(String name) {
        return model.quantityOrNull(name);
    }

    /** Null if nothing has this name. Among inputs, a result is found only if nothing that can be given fits. */
    public NameMatch find(String typed, boolean amongInputs) {
        String name = Spelling.trim(typed);
        Quantity named = model.quantityOrNull(name);
        if (named != null && (named.canBeGiven() || !amongInputs)) {
            return new NameMatch(named, Basis.SYMBOL);
        }
        if (isRefused(name)) {
            return null;
        }
        NameMatch match = amongInputs ? bySymbol(name, symbols(true)) : null;
        match = match == null ? bySymbol(name, symbols(false)) : match;
        if (match != null || name.length() < LETTERS_OF_A_WORD) {
            return match;
        }
        Quantity described = phrases().find(name, amongInputs, false);
        return described == null ? null : new NameMatch(described, Basis.WORDS);
    }

    private boolean isRefused(String name) {
        return hints.refusedNames.containsKey(Spelling.foldKeepingCase(name));
    }

    private NameMatch bySymbol(String name, Symbolic index) {
        Quantity quantity = index.asTyped.getOrDefault(name, index.sameCase.get(Spelling.foldKeepingCase(name)));
        if (quantity != null) {
            return new NameMatch(quantity, Basis.SYMBOL);
        }
        quantity = index.anyCase.get(Spelling.fold(name));

        if (quantity == null) {
            return null;
        }
        boolean isWord =
                name.chars().filter(c -> c < 128 && Character.isLetter(c)).count() >= LETTERS_OF_A_WORD;
        return new NameMatch(quantity, isWord && doubtOfGuess(name, quantity) == null ? Basis.SYMBOL : Basis.GUESS);
    }

    /** What to type for the other thing that a letter commonly means; null if there is none. */
    public Text otherMeaning(String letter) {
        return hints.otherMeanings.get(Spelling.foldKeepingCase(letter));
    }

    /** As {@link #otherMeaning}, which for a letter that was guessed may also be another quantity of the model. */
    public Text doubtOfGuess(String letter, Quantity taken) {
        Quantity other = ifSmall(letter)
                .map(Quantity.class::cast)
                .orElse(symbols(false).sameCase.get(Spelling.foldKeepingCase(letter)));
        if (otherMeaning(letter) != null || other == null || other == taken) {
            return otherMeaning(letter);
        }
        return TEXTS.get(
                other.canBeGiven() || !other.name().equals(letter) ? "otherInput" : "isResult", other, other.meaning());
    }

    /** The quantity that a letter stands for when its value is small. */
    public Optional<Scalar> ifSmall(String letter) {
        return hints.sensesOf(letter).stream()
                .filter(sense -> sense.claimsSmall(letter, Double.MIN_VALUE))
                .findFirst();
    }

    /** Of all the inputs that a letter or some words may mean, the one that has this unit; else null. */
    public Scalar byUnit(String name, String unit) {
        Predicate<Scalar> suits = input -> input.canBeGiven() && Conversion.exists(input.unit(), unit);
        List<Scalar> meanings = new ArrayList<>(hints.sensesOf(name));
        if (meanings.stream().noneMatch(suits) && !isRefused(name) && !meansSomethingElse(name)) {
            meanings = symbols(true).inAnyCase(name);
            // One quantity alone is no choice: a bare "Width" need not be the only width that the model has.
            List<Scalar> described = phrases().allDescribed(name);
            meanings.addAll(described.size() > 1 ? described : Collections.emptyList());
        }
        meanings.removeIf(suits.negate());
        if (meanings.stream().anyMatch(Scalar::isOffered) && meanings.stream().noneMatch(Scalar::isStray)) {
            meanings.removeIf(input -> !input.isOffered());
        }
        return meanings.stream().distinct().count() == 1 ? meanings.get(0) : null;
    }

    /** Whether the words are known to mean something that the model does not take. */
    public boolean meansSomethingElse(String words) {
        return phrases().otherMeaning(words) != null;
    }

    /** The quantity that {@code typed} gives a value to, or a refusal. */
    public Quantity input(String typed) {
        Quantity quantity = require(typed, true);
        if (!quantity.canBeGiven()) {
            throw new Refusal(notAnInput(typed, quantity));
        }
        return quantity;
    }

    /** The quantity that {@code typed} asks for, or a refusal. */
    public Quantity asked(String typed) {
        return require(typed, false);
    }

    private Quantity require(String typed, boolean amongInputs) {
        NameMatch match = find(typed, amongInputs);
        if (match == null || match.quantity.isStray()) {
            throw new Refusal(unknown(typed, amongInputs));
        }
        return match.quantity;
    }

    /** Why a result, typed as {@code typed}, cannot be given. */
    public Text notAnInput(String typed, Quantity result) {
        Text complaint = TEXTS.get("isResult", result, result.meaning());
        Text hint = hints.refusedNames.getOrDefault(Spelling.foldKeepingCase(typed), otherMeaning(typed));
        return hint == null ? complaint : Text.sentences(complaint, hint);
    }

    /** Why a name that nothing has is refused. It offers another only if that is likely the one meant. */
    public Text unknown(String typed, boolean amongInputs) {
        String name = Spelling.trim(typed);
        Text complaint = TEXTS.get("unknownName", Text.quoted(name), Text.plain(model.name()));
        return Text.about(
                name,
                hints.refusedNames.getOrDefault(
                        Spelling.foldKeepingCase(name),
                        language -> Text.sentences(complaint, hint(name, amongInputs))
                                .in(language)));
    }

    private Text hint(String name, boolean amongInputs) {
        // A symbol may stand at either end of the words.
        for (String words :
                Arrays.asList(name, name.replaceFirst(" \\S{1,3}$", ""), name.replaceFirst("^\\S{1,3} ", ""))) {
            if (meansSomethingElse(words)) {
                return phrases().otherMeaning(words);
            }
        }
        if (otherMeaning(name) != null) {
            return otherMeaning(name);
        }
        List<Text> meanings = new ArrayList<>();
        phrases().allDescribed(name).stream()
                .filter(input -> !input.isStray())
                .forEach(input -> meanings.add(TEXTS.get("meaning", input, input.meaning())));
        if (meanings.size() > 1 && meanings.size() <= MOST_OFFERED) {
            return TEXTS.get("sayWhich", Text.joined("; ", meanings));
        }
        Quantity likely = misspelt(name, amongInputs);
        return likely == null
                ? TEXTS.get("listOfNames", Text.plain(model.name()))
                : TEXTS.get("nearestName", likely, likely.meaning());
    }

    /** Whether a text that names nothing was likely meant to name an input. */
    public boolean isNearMiss(String typed) {
        return isRefused(typed) || otherMeaning(typed) != null || misspelt(typed, true) != null;
    }

    private Quantity misspelt(String typed, boolean amongInputs) {
        String folded = Spelling.fold(typed);
        Set<Quantity> described = phrases().nearlyDescribed(typed);
        return model.quantities().stream()
                .filter(quantity -> quantity.canBeGiven() || !amongInputs)
                .filter(quantity ->
                        described.contains(quantity) || Spelling.isNear(folded, Spelling.fold(quantity.name())))
                .findFirst()
                .orElse(null);
    }

    public PhraseIndex phrases() {
        if (phrases == null) {
            phrases = new PhraseIndex(model, with(model.quantities().stream(), hints.unused.stream()));
        }
        return phrases;
    }

    /** Inputs go first: where two names differ only by case, any other spelling means the input. */
    private Symbolic symbols(boolean amongInputs) {
        if (ofAll == null) {
            List<Quantity> all = model.quantities();
            ofInputs = new Symbolic(with(all.stream().filter(Quantity::canBeGiven), hints.unused.stream()));
            ofAll = new Symbolic(with(
                    all.stream().filter(Quantity::canBeGiven),
                    all.stream().filter(quantity -> !quantity.canBeGiven())));
        }
        return amongInputs ? ofInputs : ofAll;
    }

    private static List<Quantity> with(Stream<Quantity> first, Stream<Quantity> then) {
        return Stream.concat(first, then).collect(Collectors.toList());
    }

    /** Some quantities by their symbols, ever more loosely spelled. */
    private static final class Symbolic {
        final Map<String, Quantity> asTyped;
        final Map<String, Quantity> sameCase;
        final Map<String, Quantity> anyCase;

        Symbolic(List<Quantity> quantities) {
            asTyped = index(quantities, UnaryOperator.identity());
            sameCase = index(quantities, Spelling::foldKeepingCase);
            anyCase = index(quantities, Spelling::fold);
        }

        List<Scalar> inAnyCase(String name) {
            return asTyped.entrySet().stream()
                    .filter(symbol -> symbol.getValue() instanceof Scalar
                            && Spelling.fold(symbol.getKey()).equals(Spelling.fold(name)))
                    .map(symbol -> (Scalar) symbol.getValue())
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        private static Map<String, Quantity> index(List<Quantity> quantities, UnaryOperator<String> key) {
            Map<String, Quantity> index = new HashMap<>();
            // The name of what is not used is only a key to its words.
            List<Quantity> own =
                    quantities.stream().filter(quantity -> !quantity.isStray()).collect(Collectors.toList());
            own.forEach(quantity -> index.putIfAbsent(key.apply(quantity.name()), quantity));
            quantities.forEach(
                    quantity -> quantity.aliases().forEach(alias -> index.putIfAbsent(key.apply(alias), quantity)));
            own.forEach(quantity -> index.putIfAbsent(key.apply(quantity.symbol()), quantity));
            return index;
        }
    }
}
