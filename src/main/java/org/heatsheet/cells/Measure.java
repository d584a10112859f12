package org.heatsheet.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.model.Names;

/**
 * The kind and SI size of a unit, read from its English or Russian symbol. Everything after the first slash divides,
 * as people mean it in W/m·K.
 */
final class Measure {
    private static final int LONGEST = 40;
    private static final int KELVIN_POWER = 3;
    private static final Measure ONE = new Measure(new int[6], 1, 1);
    private static final Measure KELVIN = base(KELVIN_POWER);

    private static final Pattern FACTOR =
            Pattern.compile("[ ·*×⋅∙•.()\\[\\]]*(?:(/|per )|([\\p{L}°%℃]+)(?:\\^?(-?[1-4]))?|$)");
    private static final Pattern CELSIUS = Pattern.compile("(?i)(?:[°º˚oо⁰]|\\^0|deg\\.?|град\\.?) ?[CСс](?!\\p{L})|℃");
    private static final Pattern DEGREES_OF_TEMPERATURE =
            Pattern.compile("(?iu)°|deg|degrees?|град(?:ус.{0,2})?|(?-i:[CС])");
    private static final Pattern JOINED_TO_KELVIN = Pattern.compile("(m|kg|м|кг)[KК]");

    private static final Map<String, Measure> EXACT = new HashMap<>();
    private static final Map<String, Measure> FOLDED = new HashMap<>();

    static {
        Measure metre = base(0);
        Measure kilogram = base(1);
        Measure second = base(2);
        Measure radian = base(4);
        Measure turn = base(5);
        Measure newton = kilogram.times(metre, 1).times(second, -2);
        Measure pascal = newton.times(metre, -2);
        Measure joule = newton.times(metre, 1);
        Measure watt = joule.times(second, -1);
        Measure litre = ONE.times(metre, 3).scaled(1, 1e3);

        define(metre, "m м metre metres meter meters");
        define(metre.scaled(1, 10), "dm дм");
        define(metre.scaled(1, 100), "cm см");
        define(metre.scaled(1, 1e3), "mm мм");
        define(metre.scaled(1, 1e6), "µm um мкм micron microns");
        define(metre.scaled(254, 1e4), "in inch");
        define(metre.scaled(3048, 1e4), "ft");
        define(kilogram, "kg кг");
        define(kilogram.scaled(1, 1e3), "g г");
        // Newtons come before hours: in any other case, a letter that looks like H is the Russian newton.
        define(newton, "N Н");
        define(newton.scaled(10, 1), "daN даН");
        define(newton.scaled(1e3, 1), "kN кН");
        define(newton.scaled(980665, 1e5), "kgf кгс кГ");
        define(second, "s с sec сек second seconds");
        define(second.scaled(1, 1e3), "ms мс");
        define(second.scaled(1, 1e6), "µs us мкс");
        define(second.scaled(60, 1), "min мин minute minutes");
        define(second.scaled(3600, 1), "h hr ч час");
        define(KELVIN, "K К °K °К ℃ kelvin");
        define(radian, "rad рад radian radians");
        define(radian.scaled(Math.PI, 180), "° º ˚ deg degree degrees град градус градуса градусов градусы");
        define(turn, "rev r об");
        define(turn.times(second, -1).scaled(1, 60), "rpm");
        define(ONE.times(second, -1), "Hz Гц");
        define(pascal, "Pa Па");
        define(pascal.scaled(1e3, 1), "kPa кПа");
        define(pascal.scaled(1e6, 1), "MPa МПа");
        define(pascal.scaled(1e9, 1), "GPa ГПа");
        define(pascal.scaled(1e5, 1), "bar бар");
        define(joule, "J Дж");
        define(joule.scaled(1e3, 1), "kJ кДж");
        define(joule.scaled(1e6, 1), "MJ МДж");
        define(joule.scaled(1e9, 1), "GJ ГДж");
        define(joule.scaled(41868, 1e4), "cal кал");
        define(joule.scaled(41868, 10), "kcal ккал");
        define(watt, "W Вт");
        define(watt.scaled(1e3, 1), "kW кВт");
        define(watt.scaled(1e6, 1), "MW МВт");
        define(litre, "L л litre litres liter liters");
        define(litre.scaled(1, 1e3), "mL мл");
        define(ONE.times(metre, 2).times(second, -1).scaled(1, 1e6), "cSt сСт");
        define(ONE.scaled(1, 100), "%");
        // Milli comes after mega, so only its exact spelling means it.
        define(pascal.scaled(1, 1e3), "mPa мПа");
        define(joule.scaled(1, 1e3), "mJ мДж");
        define(watt.scaled(1, 1e3), "mW мВт");
    }

    /** The size in SI is a fraction, so that decimal units convert without rounding. */
    final double numerator;

    final double denominator;
    /** Of length, mass, time, temperature, angle and turns. */
    private final int[] powers;

    private Measure(int[] powers, double numerator, double denominator) {
        this.powers = powers;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    private static Measure base(int dimension) {
        int[] powers = new int[6];
        powers[dimension] = 1;
        return new Measure(powers, 1, 1);
    }

    private static void define(Measure measure, String symbols) {
        for (String symbol : symbols.split(" ")) {
            EXACT.put(symbol, measure);
            FOLDED.putIfAbsent(Names.fold(symbol), measure);
        }
    }

    static boolean isUnit(String symbol) {
        return !symbol.isEmpty() && parse(symbol, false) != null;
    }

    /** Null if the unit is unknown. With {@code thermal}, a bare degree is one of temperature rather than of angle. */
    static Measure parse(String symbol, boolean thermal) {
        if (symbol.length() > LONGEST) {
            return null;
        }
        String text = CELSIUS.matcher(TypedNumber.plain(symbol)).replaceAll(" ℃");
        text = JOINED_TO_KELVIN.matcher(text).replaceAll("$1 K");
        Matcher factors = FACTOR.matcher(text);
        Measure product = ONE;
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
                Measure factor = named(factors.group(2), thermal);
                if (factor == null) {
                    return null;
                }
                product = product.times(
                        factor, sign * (factors.group(3) == null ? 1 : Integer.parseInt(factors.group(3))));
                wantsFactor = false;
            }
        }
        return wantsFactor ? null : product;
    }

    private static Measure named(String symbol, boolean thermal) {
        if (thermal && DEGREES_OF_TEMPERATURE.matcher(symbol).matches()) {
            return KELVIN;
        }
        return EXACT.getOrDefault(symbol, FOLDED.get(Names.fold(symbol)));
    }

    boolean isThermal() {
        return powers[KELVIN_POWER] != 0;
    }

    boolean isSameKind(Measure other) {
        return Arrays.equals(powers, other.powers);
    }

    private Measure scaled(double times, double over) {
        return new Measure(powers, numerator * times, denominator * over);
    }

    private Measure times(Measure factor, int power) {
        int[] sum = powers.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += power * factor.powers[i];
        }
        double up = Math.pow(power > 0 ? factor.numerator : factor.denominator, Math.abs(power));
        double down = Math.pow(power > 0 ? factor.denominator : factor.numerator, Math.abs(power));
        return new Measure(sum, numerator * up, denominator * down);
    }
}
