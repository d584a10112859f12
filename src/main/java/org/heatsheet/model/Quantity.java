package org.heatsheet.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.heatsheet.text.Language;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;
import org.heatsheet.units.Unit;

/** A named number or word of a model. As a {@link Text} it is its name. */
public abstract class Quantity implements Text {
    static final int NO_SLOT = -1;

    public final int slot;
    final boolean harmlessIfUnused;
    final boolean listedLast;
    public final Predicate<Case> isRowOfSteps;
    private final String name;
    private final String symbol;
    private final Texts texts;
    private final String meaningKey;
    private final List<String> aliases;

    Quantity(QuantityBuilder<?> built, int slot) {
        this.slot = slot;
        harmlessIfUnused = built.harmlessIfUnused;
        listedLast = built.listedLast;
        isRowOfSteps = built.isRowOfSteps;
        name = built.name;
        symbol = built.symbol;
        texts = built.model.texts;
        meaningKey = built.meaningKey;
        aliases = Collections.unmodifiableList(new ArrayList<>(built.aliases));
    }

    public final String name() {
        return name;
    }

    @Override
    public final String in(Language language) {
        return name;
    }

    @Override
    public final String subject() {
        return name;
    }

    /** Whether it is no part of a case: something that the model does not use, or a name that is not known. */
    public final boolean isStray() {
        return slot == NO_SLOT;
    }

    /** The note that a stray, typed as {@code typed}, is not used. */
    public final Text notUsed(String typed) {
        Text note = Text.about(typed, texts.get("unused", Text.quoted(typed)));
        return texts.has(meaningKey + ".hint") ? Text.sentences(note, texts.get(meaningKey + ".hint")) : note;
    }

    /** As the course writes it, such as λ_w. */
    public final String symbol() {
        return symbol;
    }

    /** What people call it in words: its meaning, and the phrases under its key plus ".also", parted by bars. */
    public final List<String> phrases(Language language) {
        List<String> phrases = new ArrayList<>();
        phrases.add(meaning().in(language));
        if (texts.has(meaningKey + ".also")) {
            Collections.addAll(
                    phrases, texts.get(meaningKey + ".also").in(language).split("\\|"));
        }
        return phrases;
    }

    /** Other names that it answers to. */
    public final List<String> aliases() {
        return aliases;
    }

    /** A noun phrase, such as "cutting speed". */
    public final Text meaning() {
        return texts.get(meaningKey);
    }

    /** The meaning, then what is allowed, then the default unless {@link #prefill} shows it. */
    public final Text meaningAndRange() {
        List<Text> parts = new ArrayList<>();
        parts.add(meaning());
        allowed().ifPresent(parts::add);
        if (!prefill().isPresent()) {
            whenBlank().ifPresent(parts::add);
        }
        return Text.joined("; ", parts);
    }

    public abstract Unit unit();

    /** The range or the words; empty if any number will do. */
    public abstract Optional<Text> allowed();

    /** What happens if it is not given, such as "default 45"; empty if it is required. */
    public abstract Optional<Text> whenBlank();

    /** The default that a new case block shows: one that changes nothing by being typed in. */
    public abstract Optional<Value> prefill();

    /** Its value in the model's sample case, if it needs one there. */
    public abstract Optional<Value> sample();

    /** What a new case block shows for it: the sample, or else the default. */
    public final Optional<Value> usual() {
        return sample().isPresent() ? sample() : prefill();
    }

    /** See {@link ScalarBuilder#blankIf}. */
    public boolean isBlankIn(Case c) {
        return false;
    }

    abstract boolean hasDefault();

    /** False for a result. */
    public abstract boolean canBeGiven();

    /** Whether a new case block has a row for it. */
    public abstract boolean isOffered();
}
