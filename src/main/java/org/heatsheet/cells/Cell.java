package org.heatsheet.cells;

import java.math.BigDecimal;
import java.util.Objects;
import org.heatsheet.model.Language;
import org.heatsheet.model.Names;
import org.heatsheet.model.Text;
import org.heatsheet.model.Value;

/** A number or a text. A blank is an empty text, and an error is a number: see {@link ErrorNumbers}. */
public final class Cell {
    public static final Cell BLANK = new Cell(0, "");

    private final double number;
    private final String text;

    private Cell(double number, String text) {
        this.number = number;
        this.text = text;
    }

    public static Cell of(double number) {
        return new Cell(number, null);
    }

    public static Cell of(String text) {
        return new Cell(0, text);
    }

    public static Cell of(Value value) {
        return value.isNumber() ? of(value.number()) : of(value.word());
    }

    static Cell of(Text text) {
        return of(text.in(Language.current()));
    }

    public boolean isNumber() {
        return text == null;
    }

    public double number() {
        return number;
    }

    /** Null for a number. */
    public String text() {
        return text;
    }

    boolean isSameAs(Cell other) {
        return Objects.equals(text, other.text) && Double.compare(number, other.number) == 0;
    }

    boolean isBlank() {
        return text != null && Names.trim(text).isEmpty();
    }

    /** Whether it could head a column of numbers: it does not start with one. */
    boolean isHeading() {
        return !isNumber() && TypedNumber.parse(text) == null;
    }

    /** Calc passes a single empty cell as 0, so where a word belongs both mean that it is left out. */
    boolean isNoWord() {
        return isNumber() ? number == 0 : isBlank();
    }

    /** The cell read as a word: the steel called 45 is typed as a number. */
    String word() {
        if (!isNumber()) {
            return Names.trim(text);
        }
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    /** As a message quotes it. */
    Text shown() {
        return isNumber() ? Text.exact(number) : Text.quoted(Names.trim(text));
    }
}
