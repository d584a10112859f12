package org.heatsheet.model;

import java.util.Optional;

/** An input that is one of a few words, such as a method or a material. */
public final class Choice<T> extends Quantity {
    private final Words<T> words;
    private String defaultWord;
    private String sampleWord;
    private boolean optional;

    Choice(String name, int slot, Texts texts, Words<T> words) {
        super(name, slot, texts);
        this.words = words;
    }

    Choice<T> byDefault(String word) {
        defaultWord = word;
        return this;
    }

    /** It may be left out, and has no default. */
    Choice<T> optional() {
        optional = true;
        return this;
    }

    Choice<T> sample(String word) {
        sampleWord = word;
        return this;
    }

    /** Takes the meaning from another key than the name. */
    Choice<T> meaning(String key) {
        meaningKey = key;
        return this;
    }

    public Words<T> words() {
        return words;
    }

    int defaultIndex() {
        if (defaultWord == null) {
            throw Texts.COMMON.refusal("missingWord", this, words.listed());
        }
        return words.indexOf(defaultWord);
    }

    @Override
    public Unit unit() {
        return Unit.NONE;
    }

    @Override
    public Optional<Text> allowed() {
        return Optional.of(words.listed());
    }

    @Override
    public Optional<Text> whenBlank() {
        if (defaultWord != null) {
            return Optional.of(Texts.COMMON.get("blank.default", Text.plain(defaultWord)));
        }
        return optional ? Optional.of(Texts.COMMON.get("blank.optional")) : Optional.empty();
    }

    @Override
    public Optional<Value> prefill() {
        return Optional.ofNullable(defaultWord).map(Value::of);
    }

    @Override
    public Optional<Value> sample() {
        return Optional.ofNullable(sampleWord).map(Value::of);
    }

    @Override
    public boolean canBeGiven() {
        return true;
    }

    @Override
    public boolean isOffered() {
        return true;
    }
}
