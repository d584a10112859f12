package org.heatsheet.model;

import static org.heatsheet.units.Units.CELSIUS;
import static org.heatsheet.units.Units.DEGREE;
import static org.heatsheet.units.Units.J_PER_KG_K;
import static org.heatsheet.units.Units.J_PER_MM3;
import static org.heatsheet.units.Units.KG_PER_M3;
import static org.heatsheet.units.Units.KG_PER_S;
import static org.heatsheet.units.Units.L_PER_MIN;
import static org.heatsheet.units.Units.M2_PER_S;
import static org.heatsheet.units.Units.M3_PER_S;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.MM_PER_REV;
import static org.heatsheet.units.Units.MPA;
import static org.heatsheet.units.Units.M_PER_MIN;
import static org.heatsheet.units.Units.M_PER_S;
import static org.heatsheet.units.Units.NEWTON;
import static org.heatsheet.units.Units.N_PER_MM2;
import static org.heatsheet.units.Units.PA_S;
import static org.heatsheet.units.Units.RADIAN;
import static org.heatsheet.units.Units.W_PER_M2;
import static org.heatsheet.units.Units.W_PER_M2_K;
import static org.heatsheet.units.Units.W_PER_M3;
import static org.heatsheet.units.Units.W_PER_M_K;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.heatsheet.text.Language;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;
import org.heatsheet.units.Conversion;
import org.heatsheet.units.Unit;

/** A way in which people come to type a wrong value. */
@FunctionalInterface
interface Slip {
    /** The question to ask, if this slip would explain {@code value}. */
    Optional<Text> explaining(Scalar quantity, double value);

    /** The value meant is {@code correction} of the one typed; the text under {@code key} gets it as {0}. */
    static Slip corrected(Texts texts, String key, DoubleUnaryOperator correction) {
        return (quantity, value) -> {
            double meant = correction.applyAsDouble(value);
            return Optional.of(texts.get(key, Text.number(meant)))
                    .filter(hint -> meant != 0 && quantity.isUsual(meant));
        };
    }

    /** A value between the limits is likely some other quantity's, which the text under {@code key} names. */
    static Slip other(Texts texts, String key, double low, double high) {
        return (quantity, value) -> Optional.of(texts.get(key)).filter(hint -> value >= low && value <= high);
    }

    /** The value is right in another unit. */
    static Slip inUnit(String symbol, String russianSymbol) {
        Text unit = language -> language == Language.RUSSIAN ? russianSymbol : symbol;
        return (quantity, value) -> {
            double meant = Conversion.of(quantity, quantity.unit(), symbol).apply(value);
            return Optional.of(Texts.COMMON.get("slip.unit", unit, Text.exact(value)))
                    .filter(hint -> value != 0 && quantity.isUsual(meant));
        };
    }

    /** The slips that every quantity of a kind is open to: the units of other books, and a lost decimal comma. */
    final class Common {
        /** Only three digits after a comma pass for a group of thousands, and few people write 0,200 for 0,2. */
        private static final Slip LOST_COMMA = corrected(
                Texts.COMMON, "slip.comma", value -> value % 1 == 0 && value % 100 != 0 ? value / 1000 : Double.NaN);

        private static final Map<Unit, List<Slip>> BY_UNIT = new HashMap<>();

        static {
            add(MM, inUnit("m", "м"), inUnit("µm", "мкм"));
            add(MM_PER_REV, inUnit("µm/rev", "мкм/об"));
            add(M_PER_MIN, inUnit("m/s", "м/с"), inUnit("mm/min", "мм/мин"));
            add(M_PER_S, inUnit("m/min", "м/мин"), inUnit("mm/s", "мм/с"));
            add(M2_PER_S, inUnit("mm²/s", "мм²/с"), inUnit("cm²/s", "см²/с"));
            add(M3_PER_S, inUnit("L/s", "л/с"), inUnit("L/min", "л/мин"));
            add(L_PER_MIN, inUnit("m³/s", "м³/с"), inUnit("L/h", "л/ч"));
            add(KG_PER_S, inUnit("g/s", "г/с"), inUnit("kg/h", "кг/ч"));
            add(KG_PER_M3, inUnit("g/cm³", "г/см³"));
            add(NEWTON, inUnit("kN", "кН"), inUnit("kgf", "кгс"));
            add(MPA, inUnit("Pa", "Па"), inUnit("GPa", "ГПа"), inUnit("kgf/mm²", "кгс/мм²"));
            add(N_PER_MM2, inUnit("Pa", "Па"), inUnit("GPa", "ГПа"), inUnit("kgf/mm²", "кгс/мм²"));
            add(PA_S, inUnit("mPa·s", "мПа·с"));
            add(DEGREE, inUnit("rad", "рад"));
            add(RADIAN, inUnit("°", "°"));
            add(CELSIUS, inUnit("K", "К"));
            add(J_PER_KG_K, inUnit("kJ/(kg·K)", "кДж/(кг·К)"));
            add(J_PER_MM3, inUnit("J/m³", "Дж/м³"), inUnit("MJ/m³", "МДж/м³"));
            add(
                    W_PER_M_K,
                    inUnit("cal/(cm·s·K)", "кал/(см·с·К)"),
                    inUnit("W/(cm·K)", "Вт/(см·К)"),
                    inUnit("mW/(m·K)", "мВт/(м·К)"));
            add(W_PER_M2_K, inUnit("kW/(m²·K)", "кВт/(м²·К)"));
            add(W_PER_M2, inUnit("kW/m²", "кВт/м²"), inUnit("MW/m²", "МВт/м²"));
            add(W_PER_M3, inUnit("kW/m³", "кВт/м³"), inUnit("MW/m³", "МВт/м³"));
        }

        private Common() {}

        private static void add(Unit unit, Slip... slips) {
            BY_UNIT.put(unit, Arrays.asList(slips));
        }

        static List<Slip> otherUnits(Unit unit) {
            return BY_UNIT.getOrDefault(unit, Collections.emptyList());
        }

        /** Nobody gives temperatures or angles to three decimals. */
        static List<Slip> lostComma(Unit unit) {
            return unit == CELSIUS || unit == DEGREE ? Collections.emptyList() : Collections.singletonList(LOST_COMMA);
        }
    }
}
