package org.heatsheet.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.heatsheet.model.Scalar.Role;
import org.heatsheet.model.Scalar.TableForm;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Spelling;
import org.heatsheet.units.Unit;

/**
 * Describes a {@link Scalar}. Limits, defaults and samples are in the cell unit, and whatever is computed from a case is
 * in SI. End with {@link #add}.
 */
public final class ScalarBuilder extends QuantityBuilder<ScalarBuilder> {
    final Unit unit;
    final Role role;
    final List<Slip> slips = new ArrayList<>();
    final List<Slip> slipsOfUnit = new ArrayList<>();
    final Map<String, Double> aliasesOfSmallValues = new HashMap<>();
    Range usual;
    boolean zeroIsUsual;
    Range possible = Range.ANY;
    double leastWithUnit = Double.POSITIVE_INFINITY;
    Range range = Range.ANY;
    double slack;
    TableForm tableForm = TableForm.NONE;
    Value sample;
    boolean offered;
    boolean oftenGiven;
    boolean prefilled;
    boolean checkedWhenUsed;
    boolean bypassed;
    String defaultFormula;
    double fixedDefault = Double.NaN;
    ToDoubleFunction<Case> otherDefault;
    ToDoubleFunction<Case> rule;
    Function<Case, Notation> notation = c -> Notation.NONE;
    Function<Case, String> equation = c -> "";
    Function<Case, String> condition = c -> "";
    Predicate<Case> isBlank;

    ScalarBuilder(ModelBuilder model, String name, Unit unit, Role role) {
        super(model, name);
        this.unit = unit;
        this.role = role;
        offered = role == Role.INPUT;
    }

    @Override
    ScalarBuilder self() {
        return this;
    }

    /** This and the next four limit the model itself, so computed values and trial points are held to them too. */
    public ScalarBuilder above(double limit) {
        range = range.from(limit, false);
        return this;
    }

    public ScalarBuilder atLeast(double limit) {
        range = range.from(limit, true);
        return this;
    }

    public ScalarBuilder below(double limit) {
        range = range.to(limit, false);
        return this;
    }

    public ScalarBuilder atMost(double limit) {
        range = range.to(limit, true);
        return this;
    }

    public ScalarBuilder between(double low, double high) {
        return atLeast(low).atMost(high);
    }

    public ScalarBuilder whole() {
        range = range.wholeNumbers();
        return this;
    }

    /** A given value outside this range warns, with the likely slips. Other units of its kind need no mention. */
    public ScalarBuilder usually(double low, double high) {
        usual = Range.ANY.from(low, true).to(high, true);
        return this;
    }

    public ScalarBuilder usuallyZeroOr(double low, double high) {
        zeroIsUsual = true;
        return usually(low, high);
    }

    /** A given value below this is refused, with the likely slips. */
    public ScalarBuilder possibleFrom(double low) {
        possible = possible.from(low, true);
        return this;
    }

    /** With its unit stated, a value is possible from here. */
    public ScalarBuilder possibleWithUnitFrom(double low) {
        leastWithUnit = low;
        return this;
    }

    /** A given value above this is refused, with the likely slips. */
    public ScalarBuilder possibleUpTo(double high) {
        possible = possible.to(high, true);
        return this;
    }

    /** A slip that {@code correction} undoes. The question under {@code key} gets the corrected value as {0}. */
    public ScalarBuilder slip(String key, DoubleUnaryOperator correction) {
        slips.add(Slip.corrected(model.texts, key, correction));
        return this;
    }

    /** An unusual value between the limits is likely another quantity's, which the question under {@code key} names. */
    public ScalarBuilder slip(String key, double low, double high) {
        slips.add(Slip.other(model.texts, key, low, high));
        return this;
    }

    /** As {@link #slip(String, double, double)}, for a question that offers another unit. A stated unit is believed. */
    public ScalarBuilder slipOfUnit(String key, double low, double high) {
        slipsOfUnit.add(Slip.other(model.texts, key, low, high));
        return this;
    }

    /** Spellings that name another quantity, but mean this one when their value in its cell unit is below a limit. */
    public ScalarBuilder aliasBelow(double limit, String... spellings) {
        for (String spelling : spellings) {
            aliasesOfSmallValues.put(Spelling.foldKeepingCase(spelling), limit);
        }
        return this;
    }

    /** A value that misses the range by this little is rounding, and is read as the limit. */
    public ScalarBuilder slack(double allowance) {
        slack = allowance;
        return this;
    }

    /** Its range is checked only by results that use it; otherwise every result checks it. */
    public ScalarBuilder checkedWhenUsed() {
        checkedWhenUsed = true;
        return this;
    }

    /** It restates inputs that the solver reads directly, so a tolerance on it would move nothing and is refused. */
    public ScalarBuilder bypassed() {
        bypassed = true;
        return this;
    }

    public ScalarBuilder byDefault(double value) {
        prefilled = true;
        return assumed(value);
    }

    /** A default that a new case block leaves blank, because giving the input has a meaning of its own. */
    public ScalarBuilder assumed(double value) {
        fixedDefault = value;
        return this;
    }

    /** A default that depends on other inputs. In a case where it has another formula, it counts as computed. */
    public ScalarBuilder byDefault(String shown, ToDoubleFunction<Case> value) {
        defaultFormula = shown;
        return computed(Notation.closed(shown), value);
    }

    /** A required input that others may stand in for. {@code value} refuses it as missing if they are not given. */
    public ScalarBuilder orFrom(String formula, ToDoubleFunction<Case> value) {
        return computed(Notation.closed(formula), value);
    }

    ScalarBuilder computed(Notation shown, ToDoubleFunction<Case> value) {
        notation = c -> shown;
        rule = value;
        return this;
    }

    /** For a closed form that depends on the case, such as on its method. */
    public ScalarBuilder formula(Function<Case, String> shown) {
        return notation(shown.andThen(Notation::closed));
    }

    /** For a step that has a closed form in some cases only. */
    public ScalarBuilder notation(Function<Case, Notation> shown) {
        notation = shown;
        return this;
    }

    /**
     * A comparison in {@link Notation}, or nothing, that must stay true for a case to keep its formulas and not be refused.
     * A sheet of plain formulas tests it. Ranges need no mention.
     */
    public ScalarBuilder provided(Function<Case, String> comparison) {
        condition = comparison;
        return this;
    }

    /** Where it has no value, as a temperature in the air, a cell that asks for it shows empty text. */
    public ScalarBuilder blankIf(Predicate<Case> hasNoValue) {
        isBlank = hasNoValue;
        return this;
    }

    /** The model takes other formulas where it is 0, as for a sharp tool. */
    public ScalarBuilder zeroIsOwnCase() {
        return provided(c -> c.get((Scalar) c.model().quantity(name)) == 0 ? name + " = 0" : "0 < " + name);
    }

    /** The source's number for the formula, without brackets. */
    public ScalarBuilder equation(String number) {
        return equation(c -> number);
    }

    /** For a number that depends on the case; empty where the source has none. */
    public ScalarBuilder equation(Function<Case, String> number) {
        equation = number;
        return this;
    }

    /** A step that people often give, so a new case block has a row for it. */
    public ScalarBuilder offered() {
        offered = true;
        return this;
    }

    /** A step that people measure or choose, so giving it calls for no remark. An offered step is one too. */
    public ScalarBuilder oftenGiven() {
        oftenGiven = true;
        return this;
    }

    /** In a case that {@code applies} to, the fixed default gives way to {@code value}. */
    public ScalarBuilder byDefaultIf(Predicate<Case> applies, double value) {
        otherDefault = c -> applies.test(c) ? value : fixedDefault;
        return this;
    }

    /** Where nothing uses it, its fixed default is no answer, and is refused with the text under {@code key}. */
    public ScalarBuilder noDefaultIf(Predicate<Case> isUnused, String key) {
        otherDefault = c -> {
            if (isUnused.test(c)) {
                throw c.refusal(key);
            }
            return fixedDefault;
        };
        return this;
    }

    /** An input that few people give, so a new case block has no row for it. */
    public ScalarBuilder notOffered() {
        offered = false;
        return this;
    }

    /** Its value in the model's sample case. */
    public ScalarBuilder sample(double value) {
        sample = Value.of(value);
        return this;
    }

    /** A range of cells given for it may be one table rather than a sweep. */
    public ScalarBuilder orTable(TableForm form) {
        tableForm = form;
        return this;
    }

    /** Adds it to the model, after the quantities added so far. */
    public Scalar add() {
        Scalar added = model.add(slot -> new Scalar(this, slot));
        aliasesOfSmallValues.keySet().forEach(letter -> model.namedWithUnit(added, letter));
        return added;
    }
}
