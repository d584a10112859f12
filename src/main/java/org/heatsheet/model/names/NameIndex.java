package org.heatsheet.model.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.names.NameMatch.Basis;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Stems;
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

    private final String modelName;
    private final List<Quantity> quantities;
    private final Map<String, Text> refusedNames;
    private final Map<String, Text> otherMeanings;
    private final Map<String, Text> otherPhrases;
    private final Map<Scalar, String> wordsWithUnit;
    private final Map<String, Quantity> exact = new HashMap<>();
    private volatile Spellings spellings;
    private volatile PhraseIndex phrases;

    private NameIndex(Model model) {
        modelName = model.name();
        quantities = model.quantities();
        refusedNames = model.hints.refusedNames;
        otherMeanings = model.hints.otherMeanings;
        otherPhrases = model.hints.otherPhrases;
        wordsWithUnit = model.hints.wordsWithUnit;
        for (Quantity quantity : quantities) {
            exact.putIfAbsent(quantity.name(), quantity);
        }
    }

    public static NameIndex of(Model model) {
        return OF_MODELS.computeIfAbsent(model, NameIndex::new);
    }

    /** The quantity with exactly this name, or null. */
    public Quantity exactly(String name) {
        return exact.get(name);
    }

    /** Null if nothing has this name. Among inputs, a result is found only if nothing that can be given fits. */
    public NameMatch find(String typed, boolean amongInputs) {
        String name = Spelling.trim(typed);
        Quantity named = exact.get(name);
        if (named != null && (named.canBeGiven() || !amongInputs)) {
            return new NameMatch(named, Basis.SYMBOL);
        }
        if (spellings().refused.containsKey(Spelling.foldKeepingCase(name))) {
            return null;
        }
        NameMatch match = amongInputs ? bySymbol(name, spellings().ofInputs) : null;
        if (match == null) {
            match = bySymbol(name, spellings().ofAll);
        }
        if (match != null) {
            return match;
        }
        Quantity described =
                name.length() < LETTERS_OF_A_WORD ? null : phrases().find(name, amongInputs);
        return described == null ? null : new NameMatch(described, Basis.WORDS);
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
        return new NameMatch(
                quantity, isWord && !otherMeaning(name, quantity).isPresent() ? Basis.SYMBOL : Basis.GUESS);
    }

    /** What else a name that was guessed to be {@code taken} commonly means, and what to type for that. */
    public Optional<Text> otherMeaning(String typed, Quantity taken) {
        Text hint = spellings().others.get(Spelling.foldKeepingCase(typed));
        Quantity other = rival(typed, taken);
        if (hint != null || other == null) {
            return Optional.ofNullable(hint);
        }

        return Optional.of(
                other.canBeGiven() || !other.name().equals(typed)
                        ? TEXTS.get("otherInput", other, other.meaning())
                        : TEXTS.get("isResult", other, other.meaning()));
    }

    /** Another quantity of the model that {@code typed} may stand for, or null. */
    public Quantity rival(String typed, Quantity taken) {
        Scalar small = ifSmall(typed);
        Quantity other = small == null ? spellings().ofAll.sameCase.get(Spelling.foldKeepingCase(typed)) : small;
        return other == taken ? null : other;
    }

    /** The quantity that {@code typed} stands for when its value is small, or null. */
    public Scalar ifSmall(String typed) {
        return spellings().small.get(Spelling.foldKeepingCase(typed));
    }

    /** The input that vague words name because of the unit after them, or null. */
    public Scalar withUnit(String words, String unit) {
        for (Map.Entry<Scalar, String> input : wordsWithUnit.entrySet()) {
            if (!words.isEmpty()
                    && Conversion.exists(input.getKey().unit(), unit)
                    && Stems.of(input.getValue()).containsAll(Stems.of(words))) {
                return input.getKey();
            }
        }
        return null;
    }

    /** Whether the words are known to mean something that the model does not take. */
    public boolean meansSomethingElse(String words) {
        return spellings().otherWords.containsKey(Stems.of(words));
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
        if (match == null) {
            throw unknown(typed, amongInputs);
        }
        return match.quantity;
    }

    /** Why a result, typed as {@code typed}, cannot be given. */
    public Text notAnInput(String typed, Quantity result) {
        Text complaint = TEXTS.get("isResult", result, result.meaning());
        Text hint = spellings().others.get(Spelling.foldKeepingCase(typed));
        return hint == null ? complaint : Text.sentences(complaint, hint);
    }

    /** The refusal of a name that nothing has. It offers another only if that is likely the one meant. */
    public Refusal unknown(String typed, boolean amongInputs) {
        String name = Spelling.trim(typed);
        Text refused = spellings().refused.get(Spelling.foldKeepingCase(name));
        if (refused != null) {
            return new Refusal(refused);
        }
        Text complaint = TEXTS.get("unknownName", Text.quoted(name), Text.plain(modelName));
        return new Refusal(
                language -> Text.sentences(complaint, hint(name, amongInputs)).in(language));
    }

    private Text hint(String name, boolean amongInputs) {
        Text other = knownOtherMeaning(name);
        if (other != null) {
            return other;
        }
        String folded = Spelling.fold(name);
        Quantity likely = first(amongInputs, quantity -> isMisspelt(name, quantity));
        if (likely == null && folded.length() > LETTERS_OF_A_WORD) {
            likely = first(
                    amongInputs,
                    quantity -> Spelling.fold(quantity.name()).startsWith(folded)
                            || phrases().isNearWords(name, quantity));
        }
        return likely == null
                ? TEXTS.get("listOfNames", Text.plain(modelName))
                : TEXTS.get("nearestName", likely, likely.meaning());
    }

    /** Of the whole name, or of its words without a symbol at either end, or of that last symbol. Else null. */
    private Text knownOtherMeaning(String name) {
        int last = name.lastIndexOf(' ');
        String[] readings = {name, name.substring(0, Math.max(0, last)), name.substring(name.indexOf(' ') + 1)};
        for (String words : readings) {
            Text hint = spellings().otherWords.get(Stems.of(words));
            if (hint != null) {
                return hint;
            }
        }
        return spellings().others.get(Spelling.foldKeepingCase(name.substring(last + 1)));
    }

    /** Whether a text that names nothing was likely meant to name an input. */
    public boolean isNearMiss(String typed) {
        String key = Spelling.foldKeepingCase(typed);
        return spellings().refused.containsKey(key)
                || spellings().others.containsKey(key)
                || first(true, quantity -> isMisspelt(typed, quantity)) != null;
    }

    private boolean isMisspelt(String typed, Quantity quantity) {
        return Spelling.isNear(Spelling.fold(typed), Spelling.fold(quantity.name()))
                || phrases().isNearPhrase(typed, quantity);
    }

    private Quantity first(boolean amongInputs, Predicate<Quantity> test) {
        return quantities.stream()
                .filter(quantity -> (quantity.canBeGiven() || !amongInputs) && test.test(quantity))
                .findFirst()
                .orElse(null);
    }

    public PhraseIndex phrases() {
        if (phrases == null) {
            phrases = new PhraseIndex(quantities);
        }
        return phrases;
    }

    private Spellings spellings() {
        if (spellings == null) {
            spellings = new Spellings();
        }
        return spellings;
    }

    /** The maps of names are keyed by {@link Spelling#foldKeepingCase}. */
    private final class Spellings {
        final Symbolic ofInputs;
        final Symbolic ofAll;
        final Map<String, Text> refused = new HashMap<>();
        final Map<String, Text> others = new HashMap<>();
        final Map<Set<String>, Text> otherWords = new HashMap<>();
        final Map<String, Scalar> small = new HashMap<>();

        Spellings() {
            // Inputs go first: where two names differ only by case, any other spelling means the input.
            List<Quantity> ordered = new ArrayList<>(quantities);
            ordered.removeIf(quantity -> !quantity.canBeGiven());
            ofInputs = new Symbolic(ordered);
            quantities.stream().filter(quantity -> !quantity.canBeGiven()).forEach(ordered::add);
            ofAll = new Symbolic(ordered);
            refusedNames.forEach((name, hint) -> refused.put(Spelling.foldKeepingCase(name), hint));
            otherPhrases.forEach((words, hint) -> otherWords.put(Stems.of(words), hint));
            otherMeanings.forEach((name, hint) -> others.put(Spelling.foldKeepingCase(name), hint));
            for (Quantity quantity : quantities) {
                if (quantity instanceof Scalar) {
                    for (String name :
                            ((Scalar) quantity).aliasesOfSmallValues().keySet()) {
                        small.put(Spelling.foldKeepingCase(name), (Scalar) quantity);
                    }
                }
            }
        }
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

        private static Map<String, Quantity> index(List<Quantity> quantities, UnaryOperator<String> key) {
            Map<String, Quantity> index = new HashMap<>();
            for (Quantity quantity : quantities) {
                index.putIfAbsent(key.apply(quantity.name()), quantity);
            }
            for (Quantity quantity : quantities) {
                for (String alias : quantity.aliases()) {
                    index.putIfAbsent(key.apply(alias), quantity);
                }
            }
            for (Quantity quantity : quantities) {
                index.putIfAbsent(key.apply(quantity.symbol()), quantity);
            }
            return index;
        }
    }
}
