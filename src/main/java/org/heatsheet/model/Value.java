package org.heatsheet.model;

/** What a quantity shows in a cell: a number in its cell unit, or a word. */
public final class Value {
    private final double number;
    private final String word;

    private Value(double number, String word) {
        this.number = number;
        this.word = word;
    }

    public static Value of(double number) {
        // Adding zero turns −0 into 0.
        return new Value(number + 0.0, null);
    }

    public static Value of(String word) {
        return new Value(Double.NaN, word);
    }

    public boolean isNumber() {
        return word == null;
    }

    public double number() {
        return number;
    }

    public String word() {
        return word;
    }
}
