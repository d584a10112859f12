package org.heatsheet.units;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;
import org.heatsheet.text.TextMemory;
import org.heatsheet.text.Texts;
import org.heatsheet.units.UnitParser.Sense;

/** From a unit that the user stated to a quantity's cell unit. */
public final class Conversion {
    private static final Texts TEXTS = new Texts("units");

    private static final Set<String> NO_UNIT = folded(
            "", "-", "--", "1", "none", "dimensionless", "(-)", "[-]", "n/a", "нет", "б/р", "безразм.", "безразмерная");

    /** A block states the same few units in every cell of a sweep. */
    private static final TextMemory<Unit, Conversion> REMEMBERED = new TextMemory<>();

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
    public static boolean statesNoUnit(String typed) {
        return typed.isEmpty() || NO_UNIT.contains(Spelling.fold(typed));
    }

    /** To {@code unit}. Refuses, in the name of {@code name}, a unit that is unknown or of the wrong kind. */
    public static Conversion of(Text name, Unit unit, String typed) {
        return REMEMBERED.get(unit, typed, text -> workOut(name, unit, text));
    }

    /** Whether {@code typed} is a unit of the kind of {@code unit}. */
    public static boolean exists(Unit unit, String typed) {
        return !typed.isEmpty() && between(typed, unit) != null;
    }

    private static Conversion workOut(Text name, Unit unit, String typed) {
        Conversion conversion = between(typed, unit);
        if (conversion != null) {
            return conversion;
        }
        Text expected = unit == Units.NONE ? TEXTS.get("unit.none") : TEXTS.get("unit.like", unit);
        String start = typed.substring(0, Math.max(0, typed.indexOf('/')));
        if (unit != Units.MM_PER_REV && exists(unit, start)) {
            expected = Text.sentences(expected, TEXTS.get("unit.autoInput", Text.quoted(start)));
        }
        throw TEXTS.refusal(
                UnitParser.isUnit(typed) ? "unit.wrongKind" : "unit.unknown", name, Text.quoted(typed), expected);
    }

    /** Null if there is none. */
    private static Conversion between(String typed, Unit unit) {
        Unit stated = UnitParser.parse(typed, unit.isThermal() ? Sense.THERMAL : Sense.PLAIN);
        if (stated == null) {
            return null;
        }
        Unit wanted = stated.isSameKind(unit) ? unit : withOrWithoutTurns(unit);
        if (!stated.isSameKind(wanted) && !unit.isThermal()) {
            stated = UnitParser.parse(typed, Sense.WEIGHT);
        }
        if (!stated.isSameKind(wanted)) {
            return null;
        }
        return new Conversion(
                typed,
                stated.numerator * wanted.denominator,
                stated.denominator * wanted.numerator,
                unit == Units.CELSIUS ? UnitParser.zeroOf(typed) : 0);
    }

    /** A feed is often given as a plain length, and a spindle speed in turns. */
    private static Unit withOrWithoutTurns(Unit unit) {
        if (unit == Units.MM_PER_REV) {
            return Units.MM;
        }
        return unit == Units.PER_MINUTE ? Units.TURN.per(Units.MINUTE) : unit;
    }

    private static Set<String> folded(String... spellings) {
        Set<String> folded = new HashSet<>();
        Arrays.stream(spellings).map(Spelling::fold).forEach(folded::add);
        return folded;
    }

    public double apply(double value) {
        return (times == over ? value : value * times / over) + offset;
    }

    public boolean isPercent() {
        return typed.indexOf('%') >= 0;
    }

    public boolean changesNothing() {
        return times == over && offset == 0;
    }

    /** The unit that two statements about one value agree on; {@code earlier} may be null. */
    public Conversion agreeingWith(Conversion earlier, Text name) {
        if (earlier != null
                && (earlier.offset != offset || Math.abs(earlier.times * over / (earlier.over * times) - 1) > 1e-12)) {
            throw TEXTS.refusal("unit.conflict", name, Text.quoted(earlier.typed), Text.quoted(typed));
        }
        return this;
    }
}
