package org.heatsheet.cells.input;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.cells.Cell;
import org.heatsheet.text.Spelling;
import org.heatsheet.units.UnitParser;

/** A number typed as text, perhaps with a unit after it. It reads the same in every locale. */
public final class TypedNumber {
    private static final int LONGEST = 100;

    private static final Pattern NUMBER = Pattern.compile("(?<sign>[+-]?) ?(?:"
            + "(?<commaGroups>[1-9]\\d{0,2}(?:(?:,\\d{3})+\\.\\d+|(?:,\\d{3}){2,}))"
            + "|(?<pointGroups>[1-9]\\d{0,2}(?:(?:\\.\\d{3})+,\\d+|(?:\\.\\d{3}){2,}))"
            + "|(?<plain>(?:[1-9]\\d{0,2}(?:[ '’]\\d{3})+|\\d+)(?:[.,]\\d*)?|[.,]\\d+)"
            + ")(?![\\d.,])(?:(?:[eEеЕ]| ?[·*×xх⋅∙] ?10\\^)(?<exponent>[+-]?\\d+))?(?<unit>.*)");
    /** Only of an inch: with other units a slash may as well part two values. */
    private static final Pattern FRACTION = Pattern.compile(
            "(?:(?<whole>\\d+)[ -])?(?<above>\\d+)[/⁄](?<below>[1-9]\\d*)[ -]?(?<unit>(?:(?i:in|ip[rm])|дюйм|[\"″”]).*)");

    private static final Pattern FRACTION_SIGN = Pattern.compile(" ?([¼-¾⅛-⅞])");
    private static final Pattern COMMA_OF_EITHER_KIND = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUP_MARKS = Pattern.compile("[ '’]");

    public final double value;
    /** Whatever follows the number; empty if nothing does. */
    public final String unit;
    /** Such as 1,200, whose comma may mark decimals or thousands. The value takes it for decimals. */
    final boolean ambiguous;

    private TypedNumber(double value, String unit) {
        this.value = value;
        this.unit = unit;
        ambiguous = false;
    }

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
    public static TypedNumber parse(String text) {
        String trimmed = Spelling.trim(text);
        if (trimmed.length() > LONGEST) {
            return null;
        }
        String plain = Spelling.plain(trimmed);
        Matcher fraction = FRACTION.matcher(withFractionSpelledOut(plain));
        if (fraction.matches()) {
            double whole = fraction.group("whole") == null ? 0 : Double.parseDouble(fraction.group("whole"));
            double part = Double.parseDouble(fraction.group("above")) / Double.parseDouble(fraction.group("below"));
            return new TypedNumber(whole + part, fraction.group("unit"));
        }
        Matcher parts = NUMBER.matcher(plain);
        return parts.matches() ? new TypedNumber(parts) : null;
    }

    private static String withFractionSpelledOut(String text) {
        Matcher sign = FRACTION_SIGN.matcher(text);
        return sign.find()
                ? sign.replaceFirst(" " + Normalizer.normalize(sign.group(1), Normalizer.Form.NFKC))
                        .trim()
                : text;
    }

    /** Whether the cell could head a column of numbers: it does not start with one. */
    public static boolean isHeading(Cell cell) {
        return !cell.isNumber() && parse(cell.text()) == null;
    }

    /** Whether the cell holds a number, as such or as text with or without a unit. */
    static boolean isAmount(Cell cell) {
        if (cell.isNumber()) {
            return true;
        }
        TypedNumber typed = parse(cell.text());
        return typed != null && (typed.unit.isEmpty() || UnitParser.isUnit(typed.unit));
    }

    /** The number that a cell starts with, whatever its unit; else NaN. */
    static double figure(Cell cell) {
        return cell.isNumber() ? cell.number() : isAmount(cell) ? parse(cell.text()).value : Double.NaN;
    }

    /** What follows the number in a text; else empty. */
    static String unitOf(Cell cell) {
        // Most texts are words, which a sweep should not pay to parse.
        boolean isWord = !cell.isNumber()
                && !cell.text().isEmpty()
                && Character.isLetter(cell.text().charAt(0));
        TypedNumber typed = cell.isNumber() || isWord ? null : parse(cell.text());
        return typed == null ? "" : typed.unit;
    }
}
