package org.heatsheet.model;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.units.Units;

/**
 * One set of inputs to a model. A quantity is computed when first read, so a result needs only the inputs it uses.
 * {@code give} and {@code ask} speak cell units; {@code get}, which rules use, speaks SI. A case belongs to one thread.
 */
public final class Case {
    private static final byte GIVEN = 1;
    private static final byte USED = 2;
    private static final byte TABLE = 4;
    /** The value is the program's own, so it need not be plausible. */
    private static final byte TRIAL = 8;

    private static final byte WITH_UNIT = 16;
    private static final byte IN_WORDS = 32;

    private final Model model;
    private final byte[] flags;
    /** In cell units; for a choice, the place of its word, or −1 for a text of the user's own. */
    private final double[] shown;

    private final double[] si;
    private final Optional<?>[] derived;
    /** Null unless the case is worked through, which spares sweeps the bookkeeping. */
    private final ReadingTrace trace;
    // Copies of a case share these three, so they are replaced rather than changed.
    private Map<Scalar, GivenTable> tables = Collections.emptyMap();
    private Map<Choice<?>, String> ownTexts = Collections.emptyMap();
    private Reading reading = Reading.PLAIN;
    private RemarkList remarks;
    private boolean checked;

    public Case(Model model) {
        this.model = model;
        flags = new byte[model.quantities().size()];
        shown = new double[flags.length];
        si = new double[flags.length];
        derived = new Optional<?>[model.derivedCount];
        trace = null;
    }

    private Case(Case inputs, ReadingTrace trace) {
        model = inputs.model;
        flags = inputs.flags.clone();
        shown = inputs.shown.clone();
        si = new double[flags.length];
        derived = new Optional<?>[model.derivedCount];
        this.trace = trace;
        tables = inputs.tables;
        ownTexts = inputs.ownTexts;
        reading = inputs.reading;
        for (int slot = 0; slot < flags.length; slot++) {
            flags[slot] &= ~USED;
        }
    }

    /** A case with the same inputs and nothing computed yet. */
    public Case copy() {
        return new Case(this, null);
    }

    /** A copy that remembers what each rule reads. */
    public Case traced() {
        return new Case(this, new ReadingTrace(flags.length + derived.length));
    }

    /** Inputs are given before anything is read. */
    public void give(Scalar quantity, double value) {
        give(quantity, value, false, false);
    }

    /** Also tells whether the user stated its unit, and named it in words. */
    public void give(Scalar quantity, double value, boolean withUnit, boolean inWords) {
        shown[quantity.slot] = quantity.checkedWhenUsed ? value : quantity.acceptGiven(value, withUnit);
        flags[quantity.slot] = (byte) (GIVEN | (withUnit ? WITH_UNIT : 0) | (inWords ? IN_WORDS : 0));
    }

    public void give(Choice<?> choice, String word) {
        shown[choice.slot] = choice.placeOf(word);
        flags[choice.slot] = GIVEN;
        if (shown[choice.slot] < 0) {
            ownTexts = with(ownTexts, choice, word);
        }
    }

    /** Gives a table in the quantity's {@link Scalar.TableForm}. */
    public void give(Scalar quantity, double[][] rows, boolean withUnit) {
        tables = with(tables, quantity, new GivenTable(quantity, rows, withUnit));
        flags[quantity.slot] = (byte) (GIVEN | TABLE | (withUnit ? WITH_UNIT : 0));
    }

    public Reading reading() {
        return reading;
    }

    public void readAs(Reading changed) {
        reading = changed;
    }

    /** Gives a point of a search, which is held to the model's range but need not be usual or possible. */
    public void giveTrial(Scalar quantity, double value) {
        shown[quantity.slot] = quantity.accept(value, false);
        flags[quantity.slot] = GIVEN | TRIAL;
    }

    /** Moves any value, while rules still see it as given or not as before, and so choose the same formulas. */
    public void pin(Scalar quantity, double value) {
        shown[quantity.slot] = value;
        flags[quantity.slot] |= TRIAL;
    }

    private static <K, V> Map<K, V> with(Map<K, V> shared, K key, V value) {
        Map<K, V> own = new HashMap<>(shared);
        own.put(key, value);
        return own;
    }

    /** Any input, intermediate or result, after the model's checks across inputs. */
    public Value ask(Quantity quantity) {
        try {
            return value(quantity);
        } catch (Refusal refusal) {
            throw FaultSearch.explained(this, refusal, c -> Collections.singletonList(quantity));
        }
    }

    /** As {@link #ask}, but a refusal has only the first fault that is met. */
    public Value value(Quantity quantity) {
        check();
        return quantity instanceof Choice
                ? Value.of(word((Choice<?>) quantity))
                : Value.of(inCellUnit((Scalar) quantity));
    }

    /** The work of asking for {@code quantity}. */
    public Cost cost(Quantity quantity) {
        if (quantity instanceof Scalar) {
            check();
            return model.cost.apply(this, (Scalar) quantity);
        }
        return Cost.each(1);
    }

    public void check() {
        if (reading.isFaulty) {
            throw new Refusal(reading.texts(Remark.Level.REFUSAL), Collections.emptyList());
        }
        if (!checked) {
            for (Consumer<Case> rule : model.checks) {
                rule.accept(this);
            }
            checked = true;
        }
    }

    /** Whether the user gave it, as a number, a word or a table. */
    public boolean has(Quantity quantity) {
        return (flags[quantity.slot] & GIVEN) != 0;
    }

    /** Whether the user stated its unit, which no hint may then question. */
    public boolean hasUnit(Quantity quantity) {
        return (flags[quantity.slot] & WITH_UNIT) != 0;
    }

    boolean isInWords(Quantity quantity) {
        return (flags[quantity.slot] & IN_WORDS) != 0;
    }

    public boolean hasTable(Scalar quantity) {
        return (flags[quantity.slot] & TABLE) != 0;
    }

    /** Whether the user gave one of its listed words, rather than nothing or a text of their own. */
    public boolean hasListed(Choice<?> choice) {
        return has(choice) && shown[choice.slot] >= 0;
    }

    public boolean wasUsed(Quantity quantity) {
        return (flags[quantity.slot] & USED) != 0;
    }

    /** The value in SI. */
    public double get(Scalar quantity) {
        noteRead(quantity.slot);
        if ((flags[quantity.slot] & (USED | TABLE)) != USED) {
            resolve(quantity);
        }
        return si[quantity.slot];
    }

    /** For handbook formulas that are written in cell units. */
    public double inCellUnit(Scalar quantity) {
        get(quantity);
        return shown[quantity.slot];
    }

    /** A quantity whose range is whole numbers that fit an int. */
    public int whole(Scalar quantity) {
        return (int) get(quantity);
    }

    /** The rows of a table in SI, not to be changed. */
    public double[][] table(Scalar quantity) {
        noteRead(quantity.slot);
        flags[quantity.slot] |= USED;
        return tables.get(quantity).inSi;
    }

    /** Refuses a text of the user's own; ask {@link #hasListed} first where one is allowed. */
    public <T> T get(Choice<T> choice) {
        int index = index(choice);
        return choice.words().values().get(index < 0 ? choice.words().require(choice.name(), word(choice)) : index);
    }

    /** The listed word, or the user's own text. */
    public String word(Choice<?> choice) {
        int index = index(choice);
        return index < 0 ? ownTexts.get(choice) : choice.words().words().get(index);
    }

    public <T> T get(Derived<T> shared) {
        noteRead(flags.length + shared.slot);
        if (derived[shared.slot] == null) {
            int reader = readFor(flags.length + shared.slot);
            try {
                derived[shared.slot] = Optional.ofNullable(shared.rule.apply(this));
            } finally {
                readFor(reader);
            }
        }
        return shared.type.cast(derived[shared.slot].orElse(null));
    }

    private void noteRead(int node) {
        if (trace != null) {
            trace.read(node);
        }
    }

    private int readFor(int node) {
        return trace == null ? node : trace.readFor(node);
    }

    private int index(Choice<?> choice) {
        noteRead(choice.slot);
        if (flags[choice.slot] == 0) {
            int reader = readFor(choice.slot);
            try {
                shown[choice.slot] = choice.defaultIndex(this);
            } finally {
                readFor(reader);
            }
        }
        flags[choice.slot] |= USED;
        return (int) shown[choice.slot];
    }

    private void resolve(Scalar quantity) {
        int slot = quantity.slot;
        if (hasTable(quantity)) {
            throw refusal("isTable", quantity);
        }
        if (flags[slot] == 0 && Double.isNaN(quantity.fixedDefault)) {
            compute(quantity);
        } else {
            if (flags[slot] == 0) {
                shown[slot] = quantity.otherDefault == null
                        ? quantity.fixedDefault
                        : quantity.otherDefault.applyAsDouble(this);
            } else if (quantity.checkedWhenUsed && !isTrial(quantity)) {
                shown[slot] = quantity.acceptGiven(shown[slot], hasUnit(quantity));
            }
            si[slot] = quantity.unit().toSi(shown[slot]);
        }
        if (!Double.isFinite(si[slot])) {
            throw model.texts.refusal("notFinite", quantity, quantity.meaning());
        }
        flags[slot] |= USED;
    }

    private void compute(Scalar quantity) {
        if (quantity.rule == null) {
            throw missing(quantity);
        }
        int reader = readFor(quantity.slot);
        try {
            si[quantity.slot] = quantity.rule.applyAsDouble(this);
        } finally {
            readFor(reader);
        }
        shown[quantity.slot] = quantity.acceptComputed(quantity.unit().fromSi(si[quantity.slot]), this);
    }

    /** The refusal for an input that a result needs and the case lacks. */
    public Refusal missing(Scalar quantity) {
        return quantity.unit() == Units.NONE
                ? refusal("missing", quantity, quantity.meaning())
                : refusal("missingWithUnit", quantity, quantity.meaning(), quantity.unit());
    }

    /** Such as "V = 120 m/min", for a message. */
    public Text stated(Scalar quantity) {
        double value = inCellUnit(quantity);
        return quantity.stated(has(quantity) ? Text.exact(value) : Text.number(value));
    }

    /** A refusal worded by the model's bundle. The first quantity among the arguments is the one to change. */
    public Refusal refusal(String key, Text... arguments) {
        Text reason = model.texts.get(key, arguments);
        Quantity subject = model.quantityOrNull(reason.subject());
        return subject != null && subject.canBeGiven() && flags[subject.slot] == 0
                ? Refusal.missing(reason)
                : new Refusal(reason);
    }

    /** The result stands, but may not hold, as outside a formula's range of validity. A key is reported once. */
    public void warn(String key, Text... arguments) {
        remarkList().add(key, Remark.Level.WARNING, model.texts.get(key, arguments));
    }

    /** Says why a given input is not used, in place of the general warning that it is not. */
    public void warnUnused(Quantity input, String key, Text... arguments) {
        remarkList().addAboutUnused(input, key, Text.about(input.name(), model.texts.get(key, arguments)));
    }

    /** Something routine that the user should know, such as what an estimate rests on. A key is reported once. */
    public void note(String key, Text... arguments) {
        remarkList().add(key, Remark.Level.NOTE, model.texts.get(key, arguments));
    }

    private RemarkList remarkList() {
        if (remarks == null) {
            remarks = new RemarkList();
        }
        return remarks;
    }

    public Collection<Remark> remarks() {
        return remarkList().all();
    }

    boolean isReportedUnused(Quantity input) {
        return remarkList().isReportedUnused(input);
    }

    boolean isTrial(Quantity input) {
        return (flags[input.slot] & TRIAL) != 0;
    }

    /** A copy in which {@code input} is not given. */
    Case without(Quantity input) {
        Case c = copy();
        c.flags[input.slot] = 0;
        return c;
    }

    public Optional<GivenTable> givenTable(Quantity input) {
        return (flags[input.slot] & TABLE) == 0 ? Optional.empty() : Optional.of(tables.get(input));
    }

    /** As {@link #ask}, but a table shows its size, and a given value is neither checked nor counted as used. */
    public Value shownOrSize(Quantity quantity) {
        if (quantity instanceof Choice || !has(quantity)) {
            return ask(quantity);
        }
        return givenTable(quantity).map(GivenTable::size).orElseGet(() -> Value.of(shown[quantity.slot]));
    }

    public ReadingTrace trace() {
        return trace;
    }

    /** In a traced case, all that a computed quantity rests on. */
    public List<Quantity> sourcesOf(Quantity quantity) {
        return trace.sourcesOf(quantity.slot).stream()
                .filter(node -> node < flags.length && node != quantity.slot)
                .mapToObj(model.quantities()::get)
                .collect(Collectors.toList());
    }

    public Model model() {
        return model;
    }
}
