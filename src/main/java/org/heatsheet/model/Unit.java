package org.heatsheet.model;

/** The unit that a quantity has in cells, and its size in SI. Absolute temperatures stay in °C throughout. */
public final class Unit implements Text {
    public static final Unit NONE = si("", "");
    public static final Unit MM = new Unit("mm", "мм", 1, 1e3);
    public static final Unit MM_PER_REV = new Unit("mm/rev", "мм/об", 1, 1e3);
    public static final Unit PER_MINUTE = new Unit("1/min", "1/мин", 1, 60);
    public static final Unit CELSIUS = si("°C", "°C");

    static final Unit MM2 = new Unit("mm²", "мм²", 1, 1e6);
    static final Unit PER_MM = new Unit("1/mm", "1/мм", 1e3, 1);
    static final Unit M_PER_MIN = new Unit("m/min", "м/мин", 1, 60);
    static final Unit M_PER_S = si("m/s", "м/с");
    static final Unit SECOND = si("s", "с");
    static final Unit DEGREE = new Unit("°", "°", Math.PI, 180);
    static final Unit RADIAN = si("rad", "рад");
    static final Unit NEWTON = si("N", "Н");
    static final Unit PASCAL = si("Pa", "Па");
    static final Unit MPA = new Unit("MPa", "МПа", 1e6, 1);
    /** A temperature rise or difference. */
    static final Unit KELVIN = si("K", "К");

    static final Unit WATT = si("W", "Вт");
    static final Unit W_PER_M2 = si("W/m²", "Вт/м²");
    static final Unit W_PER_M3 = si("W/m³", "Вт/м³");
    static final Unit W_PER_M_K = si("W/(m·K)", "Вт/(м·К)");
    static final Unit W_PER_M2_K = si("W/(m²·K)", "Вт/(м²·К)");
    static final Unit M2_K_PER_W = si("m²·K/W", "м²·К/Вт");
    static final Unit M2_PER_S = si("m²/s", "м²/с");
    static final Unit M3_PER_S = si("m³/s", "м³/с");
    static final Unit L_PER_MIN = new Unit("L/min", "л/мин", 1, 6e4);
    static final Unit KG_PER_M3 = si("kg/m³", "кг/м³");
    static final Unit J_PER_KG_K = si("J/(kg·K)", "Дж/(кг·К)");
    static final Unit J_PER_MM3 = new Unit("J/mm³", "Дж/мм³", 1e9, 1);

    private final String symbol;
    private final String russianSymbol;
    // A fraction, so that 5 mm becomes the double nearest to 0.005 m.
    private final double numerator;
    private final double denominator;

    Unit(String symbol, String russianSymbol, double numerator, double denominator) {
        this.symbol = symbol;
        this.russianSymbol = russianSymbol;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    static Unit si(String symbol, String russianSymbol) {
        return new Unit(symbol, russianSymbol, 1, 1);
    }

    /** The international symbol, which is the same in every language. */
    public String symbol() {
        return symbol;
    }

    @Override
    public String in(Language language) {
        return language == Language.RUSSIAN ? russianSymbol : symbol;
    }

    double toSi(double value) {
        return value * numerator / denominator;
    }

    double fromSi(double value) {
        return value * denominator / numerator;
    }

    /** An SI value as the user would read it, such as "3.2 mm". */
    Text amount(double si) {
        return after(Text.number(fromSi(si)));
    }

    /** A number that is already in this unit, followed by the unit. */
    public Text after(Text number) {
        String gap = this == NONE || this == DEGREE ? "" : " ";
        return language -> number.in(language) + gap + in(language);
    }
}
