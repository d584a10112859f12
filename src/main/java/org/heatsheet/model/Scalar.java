package org.heatsheet.model;

import java.util.Collections;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A numeric quantity. The package-private methods describe it while its table is built: limits, defaults and samples
 * are in the cell unit, and whatever is computed from a case is in SI.
 */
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
    public static final Scalar TABLE_POSITION = new Scalar("position", -1, Texts.COMMON, Unit.MM, Role.INPUT);

    final Role role;
    private final Unit unit;
    private Range range = Range.ANY;
    private double slack;
    private TableForm tableForm = TableForm.NONE;
    private Value sample;
    private boolean optional;
    private boolean offered;
    private boolean prefilled;
    private String defaultFormula;
    boolean checkedWhenUsed;
    /** In the cell unit; NaN if there is no fixed default. */
    double fixedDefault = Double.NaN;
    /** Null if the quantity can only be given. */
    ToDoubleFunction<Case> rule;

    Function<Case, String> formula = c -> "";

    Scalar(String name, int slot, Texts texts, Unit unit, Role role) {
        super(name, slot, texts);
        this.unit = unit;
        this.role = role;
        this.offered = role == Role.INPUT;
    }

    Scalar above(double limit) {
        range = range.from(limit, false);
        return this;
    }

    Scalar atLeast(double limit) {
        range = range.from(limit, true);
        return this;
    }

    Scalar below(double limit) {
        range = range.to(limit, false);
        return this;
    }

    Scalar atMost(double limit) {
        range = range.to(limit, true);
        return this;
    }

    Scalar between(double low, double high) {
        return atLeast(low).atMost(high);
    }

    Scalar whole() {
        range = range.wholeNumbers();
        return this;
    }

    /** A value that misses the range by this little is rounding, and is read as the limit. */
    Scalar slack(double allowance) {
        slack = allowance;
        return this;
    }

    /** Its range is checked only by results that use it; otherwise every result checks it. */
    Scalar checkedWhenUsed() {
        checkedWhenUsed = true;
        return this;
    }

    Scalar byDefault(double value) {
        prefilled = true;
        return assumed(value);
    }

    /** A default that a new case block leaves blank, because giving the input has a meaning of its own. */
    Scalar assumed(double value) {
        fixedDefault = value;
        return this;
    }

    /** A default that depends on other inputs. */
    Scalar byDefault(String shown, ToDoubleFunction<Case> value) {
        defaultFormula = shown;
        return computed(shown, value);
    }

    Scalar computed(String shown, ToDoubleFunction<Case> value) {
        formula = c -> shown;
        rule = value;
        return this;
    }

    /** For a formula that depends on the case, such as on its method. */
    Scalar formula(Function<Case, String> shown) {
        formula = shown;
        return this;
    }

    /** It may be left out, and has no default. Reading it from a case that lacks it is still a refusal. */
    Scalar optional() {
        optional = true;
        return this;
    }

    /** A step that people often give, so a new case block has a row for it. */
    Scalar offered() {
        offered = true;
        return this;
    }

    Scalar sample(double value) {
        sample = Value.of(value);
        return this;
    }

    Scalar orTable(TableForm form) {
        tableForm = form;
        return this;
    }

    /** Other names. One that differs from another quantity's name only by case is matched exactly. */
    Scalar alias(String... names) {
        Collections.addAll(aliases, names);
        return this;
    }

    /** Takes the meaning from another key than the name. */
    Scalar meaning(String key) {
        meaningKey = key;
        return this;
    }

    /** {@code value}, in the cell unit, if it is in range. */
    double accept(double value) {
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
        throw Texts.COMMON.refusal("outOfRange", stated(Text.exact(value)), meaning(), range.describe());
    }

    /** Such as "V = 120 m/min". */
    Text stated(Text number) {
        Text amount = unit.after(number);
        return language -> name() + " = " + amount.in(language);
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
        if (role == Role.STEP) {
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
