package org.heatsheet.cells;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.heatsheet.model.Names;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Text;
import org.heatsheet.model.Unit;

/** From a unit that the user stated to a quantity's cell unit. */
final class Conversion {
    private static final int MOST_REMEMBERED = 1000;
    private static final double ZERO_CELSIUS = 273.15;
    private static final Set<String> NO_UNIT =
            folded("", "-", "--", "1", "none", "dimensionless", "нет", "б/р", "безразм.");
    private static final Set<String> KELVIN = folded("K", "°K", "kelvin");

    /** A block states the same few units in every cell of a sweep. */
    private static final Map<Unit, Map<String, Conversion>> REMEMBERED = new ConcurrentHashMap<>();

    private final String typed;
    private final double times;
    private final double over;
    private final double offset;

    private Conversion(String typed, double times, double over, double offset) {
        this.typed = typed;
        this.times = times;
        this.over = over;
        this.offset = offset;
    }

    /** Whether {@code typed} is what people put in a unit column when there is no unit. */
    static boolean statesNoUnit(String typed) {
        return typed.isEmpty() || NO_UNIT.contains(Names.fold(typed));
    }

    /** Refuses a unit that is unknown or of the wrong kind. */
    static Conversion of(Quantity quantity, String typed) {
        Map<String, Conversion> known = REMEMBERED.computeIfAbsent(quantity.unit(), unit -> new ConcurrentHashMap<>());
        Conversion conversion = known.get(typed);
        if (conversion == null) {
            conversion = workOut(quantity, typed);
            if (known.size() < MOST_REMEMBERED) {
                known.put(typed, conversion);
            }
        }
        return conversion;
    }

    private static Conversion workOut(Quantity quantity, String typed) {
        Unit unit = quantity.unit();
        Measure wanted = Measure.parse(unit.symbol(), false);
        Measure stated = Measure.parse(typed, wanted.isThermal());
        if (stated != null && !stated.isSameKind(wanted)) {
            wanted = Measure.parse(withOrWithoutTurns(unit), false);
        }
        if (stated == null || !stated.isSameKind(wanted)) {
            Text expected = unit == Unit.NONE ? Messages.get("unit.none") : Messages.get("unit.like", unit);
            throw Messages.refusal(
                    stated == null ? "unit.unknown" : "unit.wrongKind", quantity, Text.quoted(typed), expected);
        }
        boolean absolute = unit == Unit.CELSIUS && KELVIN.contains(Names.fold(withoutBrackets(typed)));
        return new Conversion(
                typed,
                stated.numerator * wanted.denominator,
                stated.denominator * wanted.numerator,
                absolute ? -ZERO_CELSIUS : 0);
    }

    /** A feed is often given as a plain length, and a spindle speed in turns. */
    private static String withOrWithoutTurns(Unit unit) {
        if (unit == Unit.MM_PER_REV) {
            return "mm";
        }
        return unit == Unit.PER_MINUTE ? "rev/min" : unit.symbol();
    }

    private static String withoutBrackets(String typed) {
        return typed.replaceAll("[()\\[\\].]", "");
    }

    private static Set<String> folded(String... spellings) {
        Set<String> folded = new HashSet<>();
        Arrays.stream(spellings).map(Names::fold).forEach(folded::add);
        return folded;
    }

    double apply(double value) {
        return (times == over ? value : value * times / over) + offset;
    }

    boolean changesNothing() {
        return times == over && offset == 0;
    }

    /** The unit that two statements about one value agree on; {@code earlier} may be null. */
    Conversion agreeingWith(Conversion earlier, Quantity quantity) {
        if (earlier != null
                && (earlier.offset != offset || Math.abs(earlier.times * over / (earlier.over * times) - 1) > 1e-12)) {
            throw Messages.refusal("unit.conflict", quantity, Text.quoted(earlier.typed), Text.quoted(typed));
        }
        return this;
    }
}
