package org.heatsheet.units;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.text.Spelling;

/**
 * Reads a unit from its English or Russian symbol. Everything after the first slash divides,
 * as people mean it in W/m·K.
 */
public final class UnitParser {
    private static final int LONGEST = 40;

    private static final Pattern FACTOR =
            Pattern.compile("[- ·*×⋅∙•.()\\[\\]]*(?:(/|per )|([\\p{L}°%℃℉]+|[\"″”])(?:\\^?(-?[1-4]))?|$)");
    private static final String DEGREE_MARK = "(?:[°º˚⁰]|\\^0|(?iu:deg(?:rees?)?|град)\\.?) ?";
    private static final Pattern CELSIUS = Pattern.compile(
            "(?:(?:" + DEGREE_MARK + "|[oOо] ?)[CcСс]|(?:" + DEGREE_MARK + ")?(?i:celsius))(?!\\p{L})|℃");
    private static final Pattern FAHRENHEIT =
            Pattern.compile("(?:" + DEGREE_MARK + "[Ff]|oF|(?:" + DEGREE_MARK + ")?(?i:fahrenheit))(?!\\p{L})|℉");
    private static final Pattern RANKINE = Pattern.compile(DEGREE_MARK + "(?:Ra?|(?i:rankine))(?!\\p{L})");
    private static final Pattern KELVIN = Pattern.compile(DEGREE_MARK + "[KkКк](?!\\p{L})");
    private static final Pattern DEGREES_OF_TEMPERATURE =
            Pattern.compile("(?iu)°|deg|degrees?|град(?:ус.{0,2})?|(?-i:[CС])");
    private static final Pattern JOINED_TO_DEGREE =
            Pattern.compile("(m|(?<!\\p{L})k?g|ft|lbm?|м|кг)([KКkкCСFR])(?!\\p{L})");

    private static final Map<String, Unit> EXACT = new HashMap<>();
    private static final Map<String, Unit> FOLDED = new HashMap<>();

    static {
        for (Unit unit : Units.TYPED) {
            for (String spelling : unit.spellings()) {
                EXACT.put(spelling, unit);
                FOLDED.putIfAbsent(Spelling.fold(spelling), unit);
            }
        }
    }

    private UnitParser() {}

    /** What a symbol with two senses is taken for. */
    enum Sense {
        PLAIN,
        /** A bare degree, C, F or R is one of temperature. */
        THERMAL,
        /** A kilogram or a pound is a force. */
        WEIGHT
    }

    public static boolean isUnit(String symbol) {
        return !symbol.isEmpty() && (parse(symbol, Sense.PLAIN) != null || parse(symbol, Sense.THERMAL) != null);
    }

    /** The temperature in °C at which the scale of a lone unit of temperature starts. */
    static double zeroOf(String symbol) {
        String lone = Spelling.fold(withDegreeSigns(symbol).replaceAll("[()\\[\\].]", ""));
        if ("℉".equals(lone) || "f".equals(lone)) {
            return -32 * 5 / 9.0;
        }
        boolean isRankine = "r".equals(lone) || "rankine".equals(lone);
        return isRankine || !"℃".equals(lone) && FOLDED.get(lone) == Units.KELVIN ? -273.15 : 0;
    }

    private static String withDegreeSigns(String symbol) {
        String text = CELSIUS.matcher(Spelling.plain(symbol).replace("**", "^")).replaceAll(" ℃");
        text = RANKINE.matcher(text).replaceAll(" Rankine");
        return KELVIN.matcher(FAHRENHEIT.matcher(text).replaceAll(" ℉")).replaceAll(" K");
    }

    /** Null if the unit is unknown. */
    static Unit parse(String symbol, Sense sense) {
        if (symbol.length() > LONGEST) {
            return null;
        }
        String text = withDegreeSigns(symbol);
        if (sense == Sense.THERMAL) {
            text = JOINED_TO_DEGREE.matcher(text).replaceAll("$1 $2");
        }
        Matcher factors = FACTOR.matcher(text);
        Unit product = Units.NONE;
        int sign = 1;
        boolean wantsFactor = !text.isEmpty();
        for (int at = text.startsWith("1/") ? 1 : 0; at < text.length(); at = factors.end()) {
            if (!factors.region(at, text.length()).lookingAt()) {
                return null;
            }
            if (factors.group(1) != null) {
                sign = -1;
                wantsFactor = true;
            } else if (factors.group(2) != null) {
                Unit factor = named(factors.group(2), sense);
                if (factor == null) {
                    return null;
                }
                product = product.multiplied(
                        factor, sign * (factors.group(3) == null ? 1 : Integer.parseInt(factors.group(3))));
                wantsFactor = false;
            }
        }
        return wantsFactor ? null : product;
    }

    private static Unit named(String symbol, Sense sense) {
        if (sense == Sense.THERMAL && DEGREES_OF_TEMPERATURE.matcher(symbol).matches()) {
            return Units.KELVIN;
        }
        if (sense == Sense.THERMAL && ("F".equals(symbol) || "R".equals(symbol))) {
            return Units.FAHRENHEIT;
        }
        Unit unit = EXACT.getOrDefault(symbol, FOLDED.get(Spelling.fold(symbol)));
        boolean isMass = unit == Units.KILOGRAM || unit == Units.POUND;
        return sense == Sense.WEIGHT && isMass ? unit.times(Units.GRAVITY) : unit;
    }
}
