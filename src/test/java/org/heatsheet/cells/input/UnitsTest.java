package org.heatsheet.cells.input;

import static org.heatsheet.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.Formula;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.names.NameIndex;
import org.heatsheet.text.Refusal;
import org.heatsheet.units.Conversion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cutting t        | 1         | mm;мм;MM;мм.;(mm);[мм]
            cutting t        | 0.001     | µm;μm;um;мкм
            cutting t        | 10        | cm;см
            cutting t        | 1000      | m;м
            cutting V        | 1         | m/min;м/мин;М/МИН;m / min;m·min⁻¹;m min^-1;m per min
            cutting V        | 60        | m/s;м/с;м/c;М/С;м/сек;m s-1
            cutting V        | 0.001     | mm/min
            cutting s        | 1         | mm/rev;мм/об;мм/об.;mm;mm/r
            cutting rpm      | 1         | rpm;об/мин;1/min;min⁻¹;мин-1
            cutting rpm      | 60        | 1/s;об/с
            cutting Pz       | 1         | N;Н;н;H
            cutting Pz       | 1000      | kN;кН;KN
            cutting Pz       | 9.80665   | kgf;кгс;кГ
            cutting sigma_b  | 1         | MPa;МПа;mpa;Mpa;N/mm²;Н/мм2;N/mm^2
            cutting sigma_b  | 1E-9      | mPa
            cutting sigma_b  | 1000      | GPa;ГПа
            cutting sigma_b  | 9.80665   | kgf/mm²;кгс/мм2
            cutting lambda_w | 1         | W/(m·K);W/(m K);W/mK;W/m/K;W/m*K;W/m.K;W/(m·°C);W/m°C;W m⁻¹ K⁻¹;w/(m k)
            cutting lambda_w | 1         | Вт/(м·К);Вт/мК;Вт/(м·°С);Вт/(м·град);Вт/м·С;Вт/(м×оС)
            cutting lambda_w | 100       | Вт/(см·°С);Дж/(см·с·°С)
            cutting lambda_w | 1.163     | ккал/(м·ч·°С)
            cutting omega_w  | 1         | m²/s;m2/s;м²/с
            cutting omega_w  | 1E-6      | mm²/s;мм2/с;cSt
            cutting omega_w  | 1E-4      | cm²/s;см²/с
            cutting alpha1   | 1         | W/(m²·K);W/m2K;W/m²K;Вт/(м2·°С);Вт/м²К
            cutting alpha1   | 1000      | kW/(m²·K)
            cutting q1T      | 1E6       | MW/m²;МВт/м²;W/mm2
            cutting phi      | 1         | °;deg;degrees;град;град.;º
            cutting phi      | 57.29577951308232 | rad;рад
            cutting tau      | 1         | s;с;c;sec
            cutting tau      | 0.001     | ms;мс
            cutting tau      | 60        | min;мин
            cutting tau      | 3600      | h;ч
            cutting theta_d  | 1         | K;К;°C;°С
            cutting mu       | 0.01      | %
            coolant flow     | 1         | L/min;l/min;л/мин
            coolant flow     | 60000     | m³/s;м3/с
            coolant Ts       | 1         | °C;°С;C;℃;deg C;degC;град;°
            coolant Ts       | -272.15   | K;К;k;(K)
            grinding u       | 1         | J/mm³;Дж/мм3;GPa
            cutting lambda_w | 1         | W/m-K;W/(m-K);W/mC;W/m-°C;W/m deg C;W/m-deg K;Вт/м-К;W/mk;W.m-1.K-1
            cutting alpha1   | 1         | W/m2-K;W/m2C;W/m².°C
            cutting lambda_w | 1.730734666371391 | Btu/(h·ft·°F);BTU/hr-ft-F;Btu/hr.ft.degF;Btu/h ftF
            cutting V        | 1         | м/хв
            cutting V        | 0.3048    | sfm;SFM;fpm;ft/min;feet per minute
            cutting s        | 25.4      | ipr;IPR;in/rev;in./rev;in
            cutting Pz       | 4.4482216152605 | lbf;lb;lbs
            cutting sigma_b  | 0.006894757293168361 | psi;lbf/in²;lb/in2
            cutting sigma_b  | 6.894757293168361 | ksi
            cutting sigma_b  | 9.80665   | кг/мм²;kg/mm2
            cutting theta_d  | 0.5555555555555556 | °F
            coolant flow     | 3.785411784 | gpm;gal/min
            coolant Ts       | -17.22222222222222 | °F;F;deg F;degF;℉;(°F);degrees Fahrenheit
            coolant Ts       | -272.15   | °K;deg K;kelvin
            elliptic cp      | 4186.8    | Btu/(lb·°F);Btu/lbm-F;kcal/kgC
            elliptic cp      | 1000      | kJ/(kg·K);кДж/(кг·К);kJ/kgK
            elliptic rho     | 1000      | g/cm³;г/см3;kg/L
            elliptic eta     | 0.017453292519943295 | °;deg
            """)
    void oneOfTheUnitIsThisMuchInTheCellUnit(String name, double expected, String spellings) {
        for (String spelling : spellings.split(";")) {
            assertClose(expected, conversion(quantity(name), spelling).apply(1), 1e-14);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cutting t        | kg;mm²;m/;/;mm/rev;furlong;2 mm;mm^9;()
            cutting V        | m;ms;m·min;rpm
            cutting lambda_w | W/m;W/(m²·K);Вт/(м·с);10⁻² W/(m·K)
            cutting phi      | °C;K;%
            cutting k        | mm;rad;°
            coolant Ts       | °Ré;ft;s
            """)
    void anUnknownOrWrongUnitIsRefused(String name, String spellings) {
        for (String spelling : spellings.split(";")) {
            assertThrows(Refusal.class, () -> conversion(quantity(name), spelling), spelling);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0,171       | 0.171
            .5          | 0.5
            5,          | 5
            1.200       | 1.2
            1,2000      | 1.2
            1234,567    | 1234.567
            1,200.5     | 1200.5
            1.200,5     | 1200.5
            1,200,000   | 1200000
            1.200.000   | 1200000
            1 200,5     | 1200.5
            1'200       | 1200
            −3          | -3
            +3          | 3
            8E-06       | 0.000008
            9,900е-6    | 0.0000099
            9,9·10⁻⁶    | 0.0000099
            2 x 10^3    | 2000
            """)
    void textIsReadAsTheSameNumberInEveryLocale(String text, double expected) {
        TypedNumber typed = TypedNumber.parse(text);
        assertEquals(expected, typed.value);
        assertEquals("", typed.unit);
        assertFalse(typed.ambiguous);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,200",
                "12,500 m/min",
                "1.2.3",
                "1,2,3",
                "12 34",
                "1/2",
                "100/120 m/min",
                "1/0 ipm",
                "5-",
                "2 1",
                "NaN",
                "Infinity",
                "0x10",
                "1d",
                "1e",
                "--1",
                "10^3",
                "12:30",
                "1-2",
                "01.02.2026",
                "5 %",
                "=1+1"
            })
    void textThatIsNoPlainNumberIsRefused(String text) {
        Formula.refusal("=HEAT_VALUE(\"cutting\";\"V\";\"V\";\"" + text + "\")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/16 in     | 1.5875
            3/32"       | 2.38125
            1 1/2 in    | 38.1
            1-1/2 inch  | 38.1
            ⅛ in        | 3.175
            1½ in       | 38.1
            0.1″        | 2.54
            """)
    void aFractionOfAnInchIsRead(String text, double millimetres) {
        TypedNumber typed = TypedNumber.parse(text);
        assertClose(millimetres, conversion(quantity("cutting t"), typed.unit).apply(typed.value), 1e-14);
    }

    @Test
    void decimalUnitsConvertWithoutRounding() {
        assertEquals(171, conversion(quantity("cutting t"), "m").apply(0.171));
        assertEquals(0.171, conversion(quantity("cutting t"), "µm").apply(171));
    }

    private static Conversion conversion(Quantity quantity, String typed) {
        return Conversion.of(quantity, quantity.unit(), typed);
    }

    private static Quantity quantity(String modelAndName) {
        String[] parts = modelAndName.split(" +");
        return NameIndex.of(Catalogue.named().read("model", parts[0])).asked(parts[1]);
    }
}
