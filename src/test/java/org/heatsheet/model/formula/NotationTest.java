package org.heatsheet.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.heatsheet.text.Language;
import org.heatsheet.units.Unit;
import org.heatsheet.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    private static final Map<String, Double> VALUES =
            Map.of("x", 3.0, "y", -2.0, "l", 0.5, "h", 0.25, "V", 120.0, "phi", 30.0, "q", 2.5e8);
    private static final Map<String, Unit> UNITS =
            Map.of("l", Units.MM, "h", Units.MM, "V", Units.M_PER_MIN, "phi", Units.DEGREE, "q", Units.W_PER_M2);

    private static Expression form(String formula, Unit ofResult) {
        return Notation.closed(formula)
                .expression()
                .orElseThrow()
                .inCellUnits(name -> UNITS.getOrDefault(name, Units.NONE), ofResult);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            1 + 2·x − y                       # 9    # =1+2*x-y                  # 1 + 2·3 − (−2)
            12/2x                             # 2    # =12/(2*x)                 # 12 / (2·3)
            12/2·x                            # 18   # =(12/2)*x                 # (12 / 2)·3
            −x² + y²                          # -5   # =-(x^2)+y^2               # −3² + (−2)²
            x − (x − y)                       # -2   # =x-(x-y)                  # 3 − (3 − (−2))
            4^−0.5·√(x + 1)                   # 1    # =4^(-0.5)*SQRT(x+1)       # 4^(−0.5)·√(3 + 1)
            min(1, x, y)·lg 100               # -4   # =MIN(MIN(1;x);y)*LOG10(100) # min(min(1; 3); −2)·lg(100)
            0 (x ≤ 2); y (x > 2.5); 7         # -2   # =IF(x<=2;0;IF(2.5<x;y;7)) # −2
            f(x) − f(1) | f(u) = u·w | w = 2y # -8   # =x*2*y-1*2*y              # 3·2·(−2) − 1·2·(−2)
            l / (l + h) + 1/3                 # 1    # =l/(l+h)+1/3              # 0.5 / (0.5 + 0.25) + 1 / 3
            2·sin phi                         # 1    # =2*SIN(RADIANS(phi))      # 2·sin(30°)
            sec(90° − phi)                    # 2    # =1/COS(RADIANS(90-phi))   # 1 / cos((90 − 30)°)
            V / l                             # 4000 # =V*10^3/l/60              # 120·10³ / 0.5 / 60
            [V]·[l]                           # 60   # =V*l                      # 120·0.5
            q·l·h                             # 31.25 # =q*l*h/10^6              # 2.5E8·0.5·0.25 / 10⁶
            """)
    void oneFormulaGivesTheValueTheCalcFormulaAndTheLine(String formula, double value, String calc, String line) {
        Expression form = form(formula, Units.NONE);
        assertEquals(value, form.evaluate(VALUES::get), 1e-12 * Math.abs(value));
        assertEquals(calc, form.calcFormula(name -> name));
        assertEquals(line, form.withNumbers(VALUES::get).in(Language.ENGLISH));
    }

    @Test
    void theResultIsInItsCellUnit() {
        assertEquals(0.75, form("l + h", Units.MM).evaluate(VALUES::get));
        assertEquals(30, form("asin(h/l)", Units.DEGREE).evaluate(VALUES::get), 1e-12);
        assertEquals(0.5, form("√(2l·h)", Units.MM).evaluate(VALUES::get), 1e-15);
    }

    @Test
    void aLineHasTheDigitsThatADifferenceNeeds() {
        Map<String, Double> close = Map.of("x", 1.2345678912, "y", 1.2345);
        assertEquals(
                "1,234567891 − 1,2345",
                form("x − y", Units.NONE).withNumbers(close::get).in(Language.RUSSIAN));
    }

    @Test
    void namesAreReplacedAndCellUnitsAreListed() {
        assertEquals(
                "4.17E-9·<V>·<f>(<l>); <f>(<u>) = <u>  [m/min, mm]",
                Notation.closed("4.17E-9·[V]·f([l]) | f(u) = u")
                        .shown(
                                Language.ENGLISH,
                                name -> "<" + name + ">",
                                name -> UNITS.get(name).symbol()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x y", "(x", "x (x < 1)", "x·", "f(1, 2) | f(u) = u", "∫x"})
    void aFaultyFormulaIsNotRead(String formula) {
        assertThrows(IllegalArgumentException.class, () -> form(formula, Units.NONE));
        assertTrue(Notation.open(formula).expression().isEmpty());
    }

    @Test
    void aReplacementTouchesWholeNamesOnly() {
        Notation swapped = Notation.closed("A·AB − tan(0.5·B)").with("A", "B").with("B", "2");
        assertEquals(
                3 * 5 - Math.tan(1), swapped.expression().orElseThrow().evaluate(name -> name.equals("B") ? 3 : 5));
        assertEquals("B·AB − tg(0,5·2)", swapped.shown(Language.RUSSIAN, name -> name, name -> ""));
    }
}
