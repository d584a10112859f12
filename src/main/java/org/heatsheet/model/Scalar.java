package org.heatsheet.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;
import org.heatsheet.units.Unit;
import org.heatsheet.units.Units;

/** A numeric quantity, as {@link ScalarBuilder} described it. */
public final class Scalar extends Quantity {
    enum Role {
        INPUT,
        /** Computed unless it is given. */
        STEP,
        /** Always computed. */
        RESULT
    }

    /** Whether a range of cells given for it is one table rather than a sweep. */
    public enum TableForm {
        NONE,
        /** Two columns: a position in mm, and the value there. */
        POSITION_AND_VALUE,
        /** Any rectangle of values. */
        GRID
    }

    /** The first column of a {@link TableForm#POSITION_AND_VALUE} table. */
    public static final Scalar TABLE_POSITION =
            new ModelBuilder("common").input("position", Units.MM).add();

    final Role role;
    /** A step that people seldom give, so that giving it may be a slip. */
    public final boolean isInner;

    final boolean checkedWhenUsed;
    public final boolean bypassed;
    /** In the cell unit; NaN if there is no fixed default. */
    final double fixedDefault;
    /** Null if the fixed default holds in every case. */
    final ToDoubleFunction<Case> otherDefault;
    /** Null if the quantity can only be given. */
    public final ToDoubleFunction<Case> rule;

    public final Function<Case, Notation> notation;
    public final Function<Case, String> equation;
    public final Function<Case, String> condition;

    /** What a user's value can be at all. */
    public final Range possible;

    /** Null if it always has a value. */
    private final Predicate<Case> isBlank;

    private final Plausibility plausibility;
    private final Map<String, Double> aliasesOfSmallValues;
    private final Unit unit;
    private final Range range;
    private final double slack;
    private final TableForm tableForm;
    private final Value sample;
    private final boolean optional;
    private final boolean offered;
    private final boolean prefilled;
    private final String defaultFormula;

    Scalar(ScalarBuilder built, int slot) {
        super(built, slot);
        role = built.role;
        isInner = role == Role.STEP
                && !built.offered
                && !built.oftenGiven
                && !built.harmlessIfUnused
                && built.unit != Units.NEWTON;
        otherDefault = built.otherDefault;
        checkedWhenUsed = built.checkedWhenUsed;
        bypassed = built.bypassed;
        fixedDefault = built.fixedDefault;
        rule = built.rule;
        notation = built.notation;
        equation = built.equation;
        condition = built.condition;
        isBlank = built.isBlank;
        possible = built.possible;
        plausibility = new Plausibility(built);
        aliasesOfSmallValues = Collections.unmodifiableMap(new HashMap<>(built.aliasesOfSmallValues));
        unit = built.unit;
        range = built.range;
        slack = built.slack;
        tableForm = built.tableForm;
        sample = built.sample;
        optional = built.optional;
        offered = built.offered;
        prefilled = built.prefilled;
        defaultFormula = built.defaultFormula;
    }

    /** Stands for a name that cannot be used. */
    public static Scalar stray(String typed) {
        return new Scalar(new ModelBuilder("common").input(typed, Units.NONE).meaning("unknown"), NO_SLOT);
    }

    /** {@code value}, in the cell unit, if it is in range. {@code withUnit} tells that the user stated its unit. */
    double accept(double value, boolean withUnit) {
        if (range.contains(value)) {
            return value;
        }
        double forgiven = range.forgive(value, slack);
        if (range.contains(forgiven)) {
            return forgiven;
        }
        if (!Double.isFinite(value)) {
            throw Texts.COMMON.refusal("notFinite", this, meaning());
        }
        throw new Refusal(withSlips(
                Texts.COMMON.get("outOfRange", stated(Text.exact(value)), meaning(), range.describe()),
                value,
                withUnit));
    }

    /** As {@link #accept}, for a user's value, which must also be possible. */
    double acceptGiven(double value, boolean withUnit) {
        double accepted = accept(value, withUnit);
        plausibility.requirePossible(this, accepted, withUnit);
        return accepted;
    }

    /** {@code value}, in the cell unit, if the rule that gave it in {@code c} has kept it in range. */
    double acceptComputed(double value, Case c) {
        if (!Double.isFinite(value)) {
            throw Texts.COMMON.refusal("notFinite", this, meaning());
        }
        if (!range.contains(value)) {
            Text formula = Text.plain(c.model().inNames(notation.apply(c)));
            throw Texts.COMMON.refusal(
                    "computedOutOfRange", stated(Text.number(value)), meaning(), range.describe(), formula);
        }
        return value;
    }

    /** Whether a user's value, in the cell unit, is in range and raises no doubt. */
    public boolean isUsual(double value) {
        return range.contains(range.forgive(value, slack)) && plausibility.isUsual(value);
    }

    /** Empty if none is described. It leaves out a 0 that is usual too. */
    public Optional<Range> usualRange() {
        return plausibility.usual();
    }

    /** Such as "from 5 to 1000 m/min"; empty if no usual range is described. */
    public Optional<Text> usually() {
        return plausibility.describeUsual(this);
    }

    /** {@code complaint} about a value, followed by the slips that would explain it. */
    public Text withSlips(Text complaint, double value, boolean withUnit) {
        return plausibility.withSlips(complaint, this, value, withUnit);
    }

    Optional<Text> doubt(double value, boolean withUnit) {
        return plausibility.isUsual(value) ? Optional.empty() : Optional.of(plausibility.doubt(this, value, withUnit));
    }

    /** Whether {@code letter}, which may be another quantity's, means this one with such a value in its cell unit. */
    public boolean claimsSmall(String letter, double value) {
        return !aliasesOfSmallValues.isEmpty()
                && value > 0
                && value < aliasesOfSmallValues.getOrDefault(Spelling.foldKeepingCase(letter), 0.0);
    }

    /** Whether {@code value} is the default that its description shows. */
    public boolean isShownDefault(double value) {
        return value == fixedDefault
                || Double.isFinite(value) && Notation.number(value).equals(defaultFormula);
    }

    @Override
    boolean hasDefault() {
        return !Double.isNaN(fixedDefault) || defaultFormula != null;
    }

    /** Whether a value that is not given, and has this formula, is a default rather than a computed step. */
    public boolean isDefault(String formula) {
        return role == Role.INPUT && (defaultFormula == null ? rule == null : defaultFormula.equals(formula));
    }

    /** Such as "V = 120 m/min". */
    public Text stated(Text number) {
        Text amount = unit.after(number);
        return Text.about(name(), language -> name() + " = " + amount.in(language));
    }

    @Override
    public boolean isBlankIn(Case c) {
        return isBlank != null && isBlank.test(c);
    }

    public Range range() {
        return range;
    }

    public TableForm tableForm() {
        return tableForm;
    }

    @Override
    public Unit unit() {
        return unit;
    }

    @Override
    public Optional<Text> allowed() {
        return range.isBounded() ? Optional.of(range.describe()) : Optional.empty();
    }

    @Override
    public Optional<Text> whenBlank() {
        if (!Double.isNaN(fixedDefault)) {
            return Optional.of(Texts.COMMON.get("blank.default", Text.exact(fixedDefault)));
        }
        if (defaultFormula != null) {
            return Optional.of(Texts.COMMON.get("blank.default", Text.plain(defaultFormula)));
        }
        if (role == Role.STEP && !optional) {
            return Optional.of(Texts.COMMON.get("blank.computed"));
        }
        return optional ? Optional.of(Texts.COMMON.get("blank.optional")) : Optional.empty();
    }

    @Override
    public Optional<Value> prefill() {
        return prefilled ? Optional.of(Value.of(fixedDefault)) : Optional.empty();
    }

    @Override
    public Optional<Value> sample() {
        return Optional.ofNullable(sample);
    }

    @Override
    public boolean canBeGiven() {
        return role != Role.RESULT;
    }

    @Override
    public boolean isOffered() {
        return offered;
    }
}
