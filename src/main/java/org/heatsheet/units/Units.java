package org.heatsheet.units;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.heatsheet.units.Unit.Dimension;

/** Every unit, described once. The public ones are the units that quantities have in cells. */
public final class Units {
    public static final Unit NONE = Unit.ONE;

    static final Unit METRE = spelled(Unit.base(Dimension.LENGTH), "m м metre metres meter meters");
    static final Unit KILOGRAM = spelled(Unit.base(Dimension.MASS), "kg кг");
    static final Unit TURN = spelled(Unit.base(Dimension.TURNS), "rev об r revolution оборот");
    public static final Unit SECOND = spelled(Unit.base(Dimension.TIME), "s с sec сек second seconds");
    /** A temperature rise or difference. */
    public static final Unit KELVIN = spelled(Unit.base(Dimension.TEMPERATURE), "K К kelvin kelvins кельвин ℃");
    /** A temperature on the Celsius scale. */
    public static final Unit CELSIUS = spelled(KELVIN, "°C °C");

    public static final Unit RADIAN = spelled(Unit.base(Dimension.ANGLE), "rad рад radian radians");
    public static final Unit DEGREE =
            spelled(RADIAN.scaled(Math.PI, 180), "° ° º ˚ deg degree degrees град градус градуса градусов градусы");
    public static final Unit MM = spelled(METRE.scaled(1, 1e3), "mm мм millimetre millimetres millimeter millimeters");
    static final Unit MINUTE = spelled(SECOND.scaled(60, 1), "min мин хв minute minutes");
    static final Unit LITRE = spelled(METRE.cubed().scaled(1, 1e3), "L л litre litres liter liters");
    public static final Unit NEWTON = spelled(KILOGRAM.times(METRE).per(SECOND.squared()), "N Н newton newtons");
    public static final Unit PASCAL = spelled(NEWTON.per(METRE.squared()), "Pa Па");
    public static final Unit MPA = spelled(PASCAL.scaled(1e6, 1), "MPa МПа");
    static final Unit JOULE = spelled(NEWTON.times(METRE), "J Дж");
    public static final Unit WATT = spelled(JOULE.per(SECOND), "W Вт");

    public static final Unit M2 = METRE.squared();
    public static final Unit MM2 = MM.squared();
    public static final Unit PER_MM = NONE.per(MM);
    public static final Unit MM_PER_REV = MM.per(TURN);
    public static final Unit PER_MINUTE = NONE.per(MINUTE);
    public static final Unit M_PER_MIN = METRE.per(MINUTE);
    public static final Unit M_PER_S = METRE.per(SECOND);
    public static final Unit M2_PER_S = M2.per(SECOND);
    public static final Unit M3_PER_S = METRE.cubed().per(SECOND);
    public static final Unit L_PER_MIN = LITRE.per(MINUTE);
    public static final Unit KG_PER_S = KILOGRAM.per(SECOND);
    public static final Unit KG_PER_M3 = KILOGRAM.per(METRE.cubed());
    public static final Unit N_PER_MM2 = NEWTON.per(MM2);
    public static final Unit PA_S = PASCAL.times(SECOND);
    public static final Unit J_PER_KG_K = JOULE.per(KILOGRAM.times(KELVIN));
    public static final Unit J_PER_MM3 = JOULE.per(MM.cubed());
    public static final Unit W_PER_K = WATT.per(KELVIN);
    public static final Unit W_PER_M = WATT.per(METRE);
    public static final Unit W_PER_M2 = WATT.per(M2);
    public static final Unit W_PER_M3 = WATT.per(METRE.cubed());
    public static final Unit W_PER_M_K = WATT.per(METRE.times(KELVIN));
    public static final Unit W_PER_M2_K = WATT.per(M2.times(KELVIN));
    public static final Unit W2_PER_M2_K2 = WATT.squared().per(M2.times(KELVIN.squared()));
    public static final Unit M2_K_PER_W = M2.times(KELVIN).per(WATT);

    static final Unit FAHRENHEIT = spelled(KELVIN.scaled(5, 9), "℉ ℉");
    static final Unit RANKINE = spelled(KELVIN.scaled(5, 9), "Rankine Rankine");
    static final Unit POUND = spelled(KILOGRAM.scaled(45359237, 1e8), "lb lb lbs lbm");
    /** Handbooks write a force as the mass that weighs as much. */
    static final Unit GRAVITY = METRE.per(SECOND.squared()).scaled(980665, 1e5);

    private static final Unit INCH = spelled(METRE.scaled(254, 1e4), "in in inch inches дюйм дюйма \" ″ ”");
    private static final Unit FOOT = spelled(METRE.scaled(3048, 1e4), "ft ft foot feet");
    private static final Unit POUND_FORCE = spelled(POUND.times(GRAVITY), "lbf lbf");
    private static final Unit GALLON = spelled(INCH.cubed().scaled(231, 1), "gal gal");

    /** The factors that a typed unit is made of. Where two spellings differ only by case, the earlier one wins. */
    static final List<Unit> TYPED = Collections.unmodifiableList(Arrays.asList(
            METRE,
            spelled(METRE.scaled(1, 10), "dm дм"),
            spelled(METRE.scaled(1, 100), "cm см"),
            MM,
            spelled(METRE.scaled(1, 1e6), "µm мкм um micron microns"),
            spelled(METRE.scaled(1e3, 1), "km км"),
            INCH,
            FOOT,
            spelled(INCH.scaled(1, 1e3), "thou thou"),
            KILOGRAM,
            spelled(KILOGRAM.scaled(1, 1e3), "g г"),
            // Newtons come before hours: in any other case, a letter that looks like H is the Russian newton.
            NEWTON,
            spelled(NEWTON.scaled(10, 1), "daN даН"),
            spelled(NEWTON.scaled(1e3, 1), "kN кН"),
            spelled(NEWTON.scaled(980665, 1e5), "kgf кгс кГ"),
            SECOND,
            spelled(SECOND.scaled(1, 1e3), "ms мс"),
            spelled(SECOND.scaled(1, 1e6), "µs мкс us"),
            MINUTE,
            spelled(SECOND.scaled(3600, 1), "h ч hr hrs hour hours час"),
            KELVIN,
            RADIAN,
            DEGREE,
            TURN,
            spelled(TURN.per(MINUTE), "rpm rpm"),
            spelled(NONE.per(SECOND), "Hz Гц"),
            PASCAL,
            spelled(PASCAL.scaled(1e3, 1), "kPa кПа"),
            MPA,
            spelled(PASCAL.scaled(1e9, 1), "GPa ГПа"),
            spelled(PASCAL.scaled(1e5, 1), "bar бар"),
            JOULE,
            spelled(JOULE.scaled(1e3, 1), "kJ кДж"),
            spelled(JOULE.scaled(1e6, 1), "MJ МДж"),
            spelled(JOULE.scaled(1e9, 1), "GJ ГДж"),
            spelled(JOULE.scaled(41868, 1e4), "cal кал"),
            spelled(JOULE.scaled(41868, 10), "kcal ккал"),
            WATT,
            spelled(WATT.scaled(1e3, 1), "kW кВт"),
            spelled(WATT.scaled(1e6, 1), "MW МВт"),
            LITRE,
            spelled(LITRE.scaled(1, 1e3), "mL мл cc"),
            spelled(LITRE.per(MINUTE), "lpm lpm"),
            spelled(M_PER_MIN, "mpm mpm"),
            spelled(M2_PER_S.scaled(1, 1e6), "cSt сСт"),
            spelled(NONE.scaled(1, 100), "% %"),
            spelled(PA_S.scaled(1, 1e3), "cP сП сПз"),
            FAHRENHEIT,
            RANKINE,
            spelled(WATT.scaled(1, 1e6), "µW мкВт uW"),
            POUND,
            POUND_FORCE,
            spelled(POUND_FORCE.per(INCH.squared()), "psi psi"),
            spelled(POUND_FORCE.per(INCH.squared()).scaled(1e3, 1), "ksi ksi kpsi"),
            spelled(FOOT.times(POUND_FORCE).per(SECOND).scaled(550, 1), "hp hp"),
            spelled(JOULE.scaled(105505585262.0, 1e8), "Btu Btu"),
            spelled(FOOT.per(MINUTE), "fpm fpm sfm sfpm"),
            spelled(FOOT.per(SECOND), "fps fps"),
            spelled(INCH.per(MINUTE), "ipm ipm"),
            spelled(INCH.per(TURN), "ipr ipr"),
            GALLON,
            spelled(GALLON.per(MINUTE), "gpm gpm"),
            // Milli comes after mega, so only its exact spelling means it.
            spelled(PASCAL.scaled(1, 1e3), "mPa мПа"),
            spelled(JOULE.scaled(1, 1e3), "mJ мДж"),
            spelled(WATT.scaled(1, 1e3), "mW мВт")));

    private Units() {}

    /** The international symbol comes first, and the Russian one second. */
    private static Unit spelled(Unit unit, String spellings) {
        return unit.spelled(spellings.split(" "));
    }
}
