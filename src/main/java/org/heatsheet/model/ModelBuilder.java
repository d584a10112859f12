package org.heatsheet.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.heatsheet.Method;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Stems;
import org.heatsheet.text.Texts;
import org.heatsheet.text.Vocabulary;
import org.heatsheet.units.Unit;

/**
 * Where a model describes its quantities and functions, once each. Add the inputs first and then the steps, in the
 * order one works by hand: the worked solution and the case block keep that order.
 *
 * <pre>
 * ModelBuilder model = new ModelBuilder("plate");
 * Scalar side = model.input("a", MM).above(0).sample(20).add();
 * Scalar area = model.result("A", MM2, "a²", c -&gt; c.get(side) * c.get(side)).add();
 * model.solves(area);
 * model.function("PLATE").which("area", area);
 * return model.build();
 * </pre>
 *
 * Rules read their {@link Case} in SI and return SI. A quantity's meaning is the text under its name.
 */
public final class ModelBuilder {
    final String name;
    final Texts texts;
    final List<Quantity> quantities = new ArrayList<>();
    final List<ModelFunction.Builder> functions = new ArrayList<>();
    final List<Consumer<Case>> checks = new ArrayList<>();
    final Map<Scalar, Predicate<Case>> goals = new LinkedHashMap<>();
    final List<Scalar> furtherGoals = new ArrayList<>();
    final NameHints hints = new NameHints();
    BiFunction<Case, Scalar, Cost> cost = (c, asked) -> Cost.each(2);

    final Map<Scalar, Consumer<Case>> reviews = new LinkedHashMap<>();
    ToDoubleBiFunction<Case, Scalar> slopeStep = (c, result) -> 1e-4;
    Predicate<Case> isPastJump = c -> false;
    int derivedCount;
    private int begun;

    /** Texts are looked up in the bundle called {@code name}, then in {@code sharedBundles}, then in "common". */
    public ModelBuilder(String name, String... sharedBundles) {
        this.name = name;
        List<String> bundles = new ArrayList<>();
        bundles.add(name);
        Collections.addAll(bundles, sharedBundles);
        bundles.add("common");
        texts = new Texts(bundles.toArray(new String[0]));
    }

    public Texts texts() {
        return texts;
    }

    /** A number that the user gives. */
    public ScalarBuilder input(String symbol, Unit unit) {
        return scalar(symbol, unit, Scalar.Role.INPUT);
    }

    /** An intermediate, which the user may give instead. {@code formula} is a closed form: see {@link Notation}. */
    public ScalarBuilder step(String symbol, Unit unit, String formula, ToDoubleFunction<Case> rule) {
        return step(symbol, unit, Notation.closed(formula), rule);
    }

    public ScalarBuilder step(String symbol, Unit unit, Notation formula, ToDoubleFunction<Case> rule) {
        return scalar(symbol, unit, Scalar.Role.STEP).computed(formula, rule);
    }

    /** A quantity that can be asked for but not given. */
    public ScalarBuilder result(String symbol, Unit unit, String formula, ToDoubleFunction<Case> rule) {
        return result(symbol, unit, Notation.closed(formula), rule);
    }

    public ScalarBuilder result(String symbol, Unit unit, Notation formula, ToDoubleFunction<Case> rule) {
        return scalar(symbol, unit, Scalar.Role.RESULT).computed(formula, rule);
    }

    /** A word that the user picks. */
    public <T> ChoiceBuilder<T> choice(String symbol, Vocabulary<T> words) {
        begun++;
        return new ChoiceBuilder<>(this, symbol, words);
    }

    /** A choice among the constants of an enum, typed in lower case. */
    public <E extends Enum<E>> ChoiceBuilder<E> choice(String symbol, E byDefault) {
        Vocabulary.Builder<E> words = new Vocabulary.Builder<>();
        for (E constant : byDefault.getDeclaringClass().getEnumConstants()) {
            words.add(constant.name().toLowerCase(Locale.ROOT), constant);
        }
        return choice(symbol, words.build()).byDefault(byDefault.name().toLowerCase(Locale.ROOT));
    }

    /** Adds the choice between the source's own method and the refined one. */
    public Choice<Method> addMethod() {
        return choice("method", Method.REFINED).add();
    }

    /** An object that several rules share. It is made once for a case, when first read. */
    public <T> Derived<T> derived(Class<T> type, Function<Case, T> rule) {
        return new Derived<>(derivedCount++, type, rule);
    }

    /** A rule across inputs that runs before any result. It must not insist on inputs that some results do without. */
    public void check(Consumer<Case> rule) {
        checks.add(rule);
    }

    /** The worked solution and the check of a case compute these, and show everything that they use. */
    public void solves(Scalar... shown) {
        solvesIf(c -> true, shown);
    }

    /** As {@link #solves}, for quantities that only some cases have. */
    public void solvesIf(Predicate<Case> applies, Scalar... shown) {
        for (Scalar goal : shown) {
            goals.put(goal, applies);
        }
    }

    /** The worked solution ends with those of these that the case can give, so they move none of its other rows. */
    public void solvesToo(Scalar... shown) {
        Collections.addAll(furtherGoals, shown);
    }

    /** Words for what the model does not take. They are refused with a hint, also beside a symbol they half suit. */
    public void refuseWords(String hintKey, String... phrases) {
        for (String phrase : phrases) {
            hints.otherPhrases.put(Stems.of(phrase), texts.get(hintKey));
        }
    }

    /** Letters that are vague or another quantity's, and name {@code input} when a unit of its kind is stated. */
    public void namedWithUnit(Scalar input, String... letters) {
        for (String letter : letters) {
            hints.addSense(input, letter);
        }
    }

    /**
     * A number that people give and the model does not use, which gets a note. Its texts are under "unused." and its
     * name; the one that ends in ".hint", if there is one, is added to the note.
     */
    public Scalar ignores(String key, Unit unit, String... symbols) {
        Scalar unused = new Scalar(
                new ScalarBuilder(this, key, unit, Scalar.Role.INPUT)
                        .meaning("unused." + key)
                        .alias(symbols),
                Quantity.NO_SLOT);
        hints.unused.add(unused);
        return unused;
    }

    /** As {@link #ignores}, for texts such as a coolant's name. */
    public void ignoresTexts(String... keys) {
        for (String key : keys) {
            ChoiceBuilder<String> text = new ChoiceBuilder<>(this, key, new Vocabulary.Builder<String>().build());
            hints.unused.add(new Choice<>(text.orAnyText().meaning("unused." + key), Quantity.NO_SLOT));
        }
    }

    /** Refuses exactly this spelling with a hint, where ignoring case would misread it. */
    public void refuseName(String spelling, String hintKey) {
        hints.refusedNames.put(Spelling.foldKeepingCase(spelling), texts.get(hintKey));
    }

    /**
     * Spellings that in other books mean something else than the quantity that they would be taken for, or than any.
     * The hint under {@code hintKey} says what to type for that meaning, such as "The depth of cut is t". As an
     * input, such a spelling warns even if it is exact, unless words or a unit confirm it.
     */
    public void commonlyMeans(String hintKey, String... spellings) {
        for (String spelling : spellings) {
            hints.otherMeanings.put(Spelling.foldKeepingCase(spelling), texts.get(hintKey));
        }
    }

    /** What these letters {@link #commonlyMeans commonly mean} is only ever given, so asked for they are no doubt. */
    public void safeToAsk(String... spellings) {
        for (String spelling : spellings) {
            hints.safeToAsk.add(Spelling.foldKeepingCase(spelling));
        }
    }

    /** Remarks on a computed value. It runs only in a worked solution that has used it, so sweeps do not pay. */
    public void review(Scalar result, Consumer<Case> rule) {
        reviews.merge(result, rule, Consumer::andThen);
    }

    /** Once {@code winner} is given, nothing reads {@code losers}; the warning says so. */
    public void overrides(Scalar winner, Scalar... losers) {
        review(winner, c -> {
            for (Scalar loser : losers) {
                if (c.has(winner)
                        && c.has(loser)
                        && !loser.prefill()
                                .filter(value -> value.number() == c.inCellUnit(loser))
                                .isPresent()) {
                    c.warnUnused(loser, "overridden", winner, loser);
                }
            }
        });
    }

    /** The share by which a value is moved to find a result's slope. It must stand clear of the solver's own error. */
    public void slopeStep(ToDoubleBiFunction<Case, Scalar> shareForResult) {
        slopeStep = shareForResult;
    }

    /** Results jump where this turns true. A search takes each side by itself, and this one last. */
    public void jumpsWhere(Predicate<Case> isPast) {
        isPastJump = isPast;
    }

    /** How much work the quantity asked for takes; it runs for every value of a sweep, so it must solve nothing. */
    public void cost(BiFunction<Case, Scalar, Cost> estimate) {
        cost = estimate;
    }

    /** A function {@code (which; inputs…)}. The first word of the first function is the model's sample formula. */
    public ModelFunction.Builder function(String cellName) {
        return addFunction(cellName, Collections.emptyList());
    }

    /** A function with a fixed list of arguments and one result. */
    public void positional(String cellName, Scalar result, Quantity... arguments) {
        addFunction(cellName, Arrays.asList(arguments)).which(result.name(), result);
    }

    /** The finished model, which nothing done to this builder changes. */
    public Model build() {
        if (begun != quantities.size()) {
            throw new IllegalStateException("a quantity of " + name + " was begun but not added");
        }
        return new Model(this);
    }

    /** {@code atSlot} makes the quantity for its place in a case. */
    <Q extends Quantity> Q add(IntFunction<Q> atSlot) {
        Q quantity = atSlot.apply(quantities.size());
        quantities.add(quantity);
        return quantity;
    }

    private ScalarBuilder scalar(String symbol, Unit unit, Scalar.Role role) {
        begun++;
        return new ScalarBuilder(this, symbol, unit, role);
    }

    private ModelFunction.Builder addFunction(String cellName, List<Quantity> arguments) {
        ModelFunction.Builder function = new ModelFunction.Builder(cellName, texts.get(cellName), arguments);
        functions.add(function);
        return function;
    }
}
