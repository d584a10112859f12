package org.heatsheet.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.model.Names;

/** A number typed as text, perhaps with a unit after it. It reads the same in every locale. */
final class TypedNumber {
    private static final int LONGEST = 100;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String PLAIN = "0123456789-+";

    private static final Pattern NUMBER = Pattern.compile("(?<sign>[+-]?) ?(?:"
            + "(?<commaGroups>[1-9]\\d{0,2}(?:(?:,\\d{3})+\\.\\d+|(?:,\\d{3}){2,}))"
            + "|(?<pointGroups>[1-9]\\d{0,2}(?:(?:\\.\\d{3})+,\\d+|(?:\\.\\d{3}){2,}))"
            + "|(?<plain>(?:[1-9]\\d{0,2}(?:[ '’]\\d{3})+|\\d+)(?:[.,]\\d*)?|[.,]\\d+)"
            + ")(?![\\d.,])(?:(?:[eEеЕ]| ?[·*×xх⋅∙] ?10\\^)(?<exponent>[+-]?\\d+))?(?<unit>.*)");
    private static final Pattern COMMA_OF_EITHER_KIND = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUP_MARKS = Pattern.compile("[ '’]");

    final double value;
    /** Whatever follows the number; empty if nothing does. */
    final String unit;
    /** Such as 1,200, whose comma may mark decimals or thousands. The value takes it for decimals. */
    final boolean ambiguous;

    private TypedNumber(Matcher parts) {
        String plain = parts.group("plain");
        String digits;
        if (plain != null) {
            digits = GROUP_MARKS.matcher(plain).replaceAll("").replace(',', '.');
        } else if (parts.group("commaGroups") != null) {
            digits = parts.group("commaGroups").replace(",", "");
        } else {
            digits = parts.group("pointGroups").replace(".", "").replace(',', '.');
        }
        String exponent = parts.group("exponent");
        value = Double.parseDouble(parts.group("sign") + digits + (exponent == null ? "" : "e" + exponent));
        unit = parts.group("unit").trim();
        ambiguous = plain != null
                && exponent == null
                && COMMA_OF_EITHER_KIND.matcher(plain).matches();
    }

    /** Null if {@code text} does not start with a number. */
    static TypedNumber parse(String text) {
        String trimmed = Names.trim(text);
        if (trimmed.length() > LONGEST) {
            return null;
        }
        Matcher parts = NUMBER.matcher(plain(trimmed));
        return parts.matches() ? new TypedNumber(parts) : null;
    }

    /** Whether the cell holds a number, as such or as text with or without a unit. */
    static boolean isAmount(Cell cell) {
        if (cell.isNumber()) {
            return true;
        }
        TypedNumber typed = parse(cell.text());
        return typed != null && (typed.unit.isEmpty() || Measure.isUnit(typed.unit));
    }

    /** With ordinary spaces and minus signs, and superscripts written after a caret. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        boolean raised = false;
        for (char typed : text.toCharArray()) {
            int superscript = SUPERSCRIPTS.indexOf(typed);
            if (superscript >= 0) {
                plain.append(raised ? "" : "^").append(PLAIN.charAt(superscript));
            } else if (Names.isSpace(typed)) {
                plain.append(' ');
            } else {
                plain.append("−–‐‑".indexOf(typed) >= 0 ? '-' : typed);
            }
            raised = superscript >= 0;
        }
        return plain.toString();
    }
}
