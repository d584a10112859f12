package org.heatsheet.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.stream.Collectors;

/** Words for the user. They are put together only when shown, which keeps warnings cheap in a sweep. */
@FunctionalInterface
public interface Text {
    String in(Language language);

    /** The name of the quantity that it is about, so that a sheet can point at the cell to change; else empty. */
    default String subject() {
        return "";
    }

    static Text about(String subject, Text text) {
        return new Text() {
            @Override
            public String in(Language language) {
                return text.in(language);
            }

            @Override
            public String subject() {
                return subject;
            }
        };
    }

    /** The name of a quantity or an argument. */
    static Text name(String name) {
        return about(name, plain(name));
    }

    /** One message after another. */
    static Text sentences(Text first, Text second) {
        return about(first.subject(), language -> {
            String start = first.in(language);
            return start + (start.endsWith("?") || start.endsWith(".") ? " " : ". ") + second.in(language);
        });
    }

    static Text plain(String text) {
        return language -> text;
    }

    /** The user's own text in quotes, cut short so that a message stays readable. */
    static Text quoted(String text) {
        String start = start(text, 60);
        String shown = start.equals(text) ? text : start + "…";
        return language -> language == Language.RUSSIAN ? "«" + shown + "»" : "\"" + shown + "\"";
    }

    /** At most so many characters. Half of an emoji would be no text that Calc takes. */
    static String start(String text, int characters) {
        return text.codePointCount(0, text.length()) <= characters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, characters));
    }

    /** A computed number, to the digits one reads. */
    static Text number(double value) {
        return number(value, 5);
    }

    /** A number that the user typed, or a limit: long enough to show which side of a limit it lies on. */
    static Text exact(double value) {
        return number(value, 13);
    }

    /** The value that {@link #number(double, int)} shows. */
    static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    static Text number(double value, int digits) {
        return language -> {
            if (!Double.isFinite(value)) {
                return Double.isNaN(value) ? "?" : value > 0 ? "∞" : "-∞";
            }
            BigDecimal rounded =
                    BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
            int exponent = rounded.precision() - rounded.scale() - 1;
            String text = exponent >= -4 && exponent < 7
                    ? rounded.toPlainString()
                    : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "E" + exponent;
            return language == Language.RUSSIAN ? text.replace('.', ',') : text;
        };
    }

    static Text joined(String separator, Collection<? extends Text> parts) {
        return language -> parts.stream().map(part -> part.in(language)).collect(Collectors.joining(separator));
    }
}
