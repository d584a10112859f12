package org.heatsheet.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.heatsheet.Method;

/**
 * Where a model describes its quantities and functions, once each. Declare the inputs first and then the steps, in
 * the order one works by hand: the worked solution and the case block keep that order.
 */
final class Table {
    final String name;
    final Texts texts;
    final List<Quantity> quantities = new ArrayList<>();
    final List<ModelFunction> functions = new ArrayList<>();
    final List<Consumer<Case>> checks = new ArrayList<>();
    final Map<Scalar, Predicate<Case>> goals = new LinkedHashMap<>();
    final Map<String, Text> refusedNames = new HashMap<>();
    BiFunction<Case, Scalar, Cost> cost = (c, asked) -> Cost.each(2);
    int derivedCount;

    /** Texts are looked up in the bundle called {@code name}, then in {@code sharedBundles}, then in "common". */
    Table(String name, String... sharedBundles) {
        this.name = name;
        List<String> bundles = new ArrayList<>();
        bundles.add(name);
        Collections.addAll(bundles, sharedBundles);
        bundles.add("common");
        texts = new Texts(bundles.toArray(new String[0]));
    }

    Scalar input(String symbol, Unit unit) {
        return add(new Scalar(symbol, quantities.size(), texts, unit, Scalar.Role.INPUT));
    }

    /** An intermediate, which the user may give instead. {@code formula} is notation, so it is not translated. */
    Scalar step(String symbol, Unit unit, String formula, ToDoubleFunction<Case> rule) {
        return add(new Scalar(symbol, quantities.size(), texts, unit, Scalar.Role.STEP))
                .computed(formula, rule);
    }

    /** A quantity that can be asked for but not given. */
    Scalar result(String symbol, Unit unit, String formula, ToDoubleFunction<Case> rule) {
        return add(new Scalar(symbol, quantities.size(), texts, unit, Scalar.Role.RESULT))
                .computed(formula, rule);
    }

    <T> Choice<T> choice(String symbol, Words<T> words) {
        return add(new Choice<>(symbol, quantities.size(), texts, words));
    }

    /** A choice among the constants of an enum, typed in lower case. */
    <E extends Enum<E>> Choice<E> choice(String symbol, E byDefault) {
        Words<E> words = new Words<>();
        for (E constant : byDefault.getDeclaringClass().getEnumConstants()) {
            words.add(constant.name().toLowerCase(Locale.ROOT), constant);
        }
        return choice(symbol, words).byDefault(byDefault.name().toLowerCase(Locale.ROOT));
    }

    Choice<Method> method() {
        return choice("method", Method.REFINED);
    }

    <T> Derived<T> derived(Class<T> type, Function<Case, T> rule) {
        return new Derived<>(derivedCount++, type, rule);
    }

    /** A rule across inputs that runs before any result. It must not insist on inputs that some results do without. */
    void check(Consumer<Case> rule) {
        checks.add(rule);
    }

    /** The worked solution and the check of a case compute these, and show everything that they use. */
    void solves(Scalar... shown) {
        solvesIf(c -> true, shown);
    }

    /** As {@link #solves}, for quantities that only some cases have. */
    void solvesIf(Predicate<Case> applies, Scalar... shown) {
        for (Scalar goal : shown) {
            goals.put(goal, applies);
        }
    }

    /** Refuses exactly this spelling with a hint, where ignoring case would misread it. */
    void refuseName(String spelling, String hintKey) {
        refusedNames.put(spelling, texts.get(hintKey));
    }

    /** How much work the quantity asked for takes; it runs for every value of a sweep, so it must solve nothing. */
    void cost(BiFunction<Case, Scalar, Cost> estimate) {
        cost = estimate;
    }

    /** A function {@code (which; inputs…)}. The first word of the first function is the model's sample formula. */
    ModelFunction function(String cellName) {
        ModelFunction function = new ModelFunction(cellName, texts, Collections.emptyList());
        functions.add(function);
        return function;
    }

    void positional(String cellName, Scalar result, Quantity... arguments) {
        functions.add(new ModelFunction(cellName, texts, Arrays.asList(arguments)).which(result.name(), result));
    }

    private <Q extends Quantity> Q add(Q quantity) {
        quantities.add(quantity);
        return quantity;
    }
}
