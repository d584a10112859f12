package org.heatsheet.cells.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.heatsheet.cells.Formula;
import org.junit.jupiter.api.Test;

/** Grades, headings and units as they stand in other people's tables. */
class OwnWordsTest {
    private static String value(String model, String name, String inputs) {
        return "=HEAT_VALUE(\"%s\";\"%s\";%s)".formatted(model, name, inputs.replace('\'', '"'));
    }

    private static void assertReads(double expected, String model, String name, String inputs) {
        assertEquals(expected, Formula.number(value(model, name, inputs)), 1e-9 * expected, inputs);
    }

    private static void assertRefused(String hint, String model, String name, String inputs) {
        String refusal = Formula.refusal(value(model, name, inputs));
        assertTrue(refusal.contains(hint), refusal);
    }

    @Test
    void aGradeMayHaveItsKindBesideIt() {
        assertReads(21, "cutting", "lambda_w", "'work';'Сталь 12Х18Н10Т'");
        assertReads(41, "cutting", "lambda_w", "'work';'AISI 1045 steel'");
        assertReads(54, "grinding", "lambda_w", "'work';'серый чугун СЧ 20'");
        assertReads(19.7, "cutting", "lambda_w", "'work';'304 stainless steel'");
        assertReads(19.7, "cutting", "lambda_w", "'work';'SS304'");
        assertReads(167, "cutting", "lambda_w", "'work';'Aluminum alloy 6061-T6'");
        assertReads(12.9, "cutting", "lambda_w", "'work';'титановый сплав ВТ3-1'");
        assertReads(27.2, "cutting", "lambda_t", "'tool';'твёрдый сплав Т15К6'");
    }

    @Test
    void anotherKindMakesAnotherMaterial() {
        for (String other : new String[] {"Alloy 20", "чугун 45", "stainless steel", "steel 718", "AISI 304L steel"}) {
            assertRefused("not a listed material", "cutting", "lambda_w", "'work';'" + other + "'");
        }
    }

    @Test
    void wordsForSomethingElseAreRefusedBesideAnySymbol() {
        assertRefused("Keep the one", "cutting", "gamma", "'Clearance angle γ';8");
        assertRefused("Keep the one", "cutting", "gamma", "{'Clearance angle';'γ';8}");
        assertRefused("Keep the one", "burnishing", "D", "{'Диаметр ролика, мм';'D';40}");
        assertRefused("mu_rake", "interrupted", "beta", "'Friction angle β, °';42");
        assertRefused("Keep the one", "cutting", "phi", "'Вспомогательный угол в плане φ';25");
        assertRefused("per revolution", "cutting", "s", "'Скорость подачи';100");
        assertRefused("equivalent diameter", "grinding", "D", "'Диаметр детали D';40");
        assertRefused("Keep the one", "burnishing", "D", "'Roller diameter D';40");
        assertRefused("half the distance", "tapered", "b", "'Width b';10");
        assertRefused("half the distance", "tapered", "b", "{'Высота канала';'b';10}");
        assertRefused("half the distance", "tapered", "b", "{'Width';'b';10}");
        assertReads(5, "tapered", "b", "'Half-width b';5");
        assertRefused("inner diameter", "tube", "D", "'Outer diameter D';12");
    }

    @Test
    void aValueThatTouchesItsNameIsNotLost() {
        for (String cell : new String[] {"γ10", "gamma-5", "gamma10°"}) {
            assertRefused("in one cell", "cutting", "gamma", "{'V';120|'" + cell + "';''}");
        }
        assertReads(120, "cutting", "V", "{'variant12';''|'K20';''|'V';120}");
    }

    @Test
    void vagueWordsStandBesideASymbolThatSettlesThem() {
        assertReads(0.5, "cutting", "mu", "'Коэффициент трения μ';0.5");
        assertReads(1500, "cutting", "kc11", "'Specific cutting force kc11';1500");
        assertReads(25, "tube", "Tin", "'Water temperature Tin';25");
    }

    @Test
    void aUnitTellsWhichFlowIsMeant() {
        assertReads(0.5, "tube", "flow", "'Flow rate Q (L/min)';0.5");
        assertReads(0.5, "tube", "flow", "'V, л/ч';30");
        assertReads(0.01, "tube", "mdot", "'Расход воды, кг/ч';36");
        assertReads(0.01, "tube", "mdot", "'Расход воды G';0.01");
        assertReads(200, "tube", "power", "'Q, W';200");
    }

    @Test
    void burnishingTakesASpindleSpeed() {
        assertReads(30 * Math.PI, "burnishing", "V", "'Spindle speed, rpm';200;'D';150");
        assertReads(Math.PI * 0.25 * 2000 / 60, "grinding", "V_wheel", "'D';250;'rpm';2000");
        assertRefused("V is missing", "burnishing", "V", "'D';150");
    }

    @Test
    void aRakeAngleInRadiansIsDoubted() {
        assertTrue(check("'gamma';0.1745").contains("10° in radians"));
        assertTrue(check("'gamma';-0.0872665").contains("5° in radians"));
        assertEquals("OK", check("'gamma';0.5"));
    }

    @Test
    void aUnitSpelledOutBeforeTheValueIsNotDropped() {
        assertTrue(check("{'Name';'Мера';'Value'|'V';'футов в минуту';150}").contains("футов в минуту"));
    }

    private static String check(String inputs) {
        String cut = "'work';'steel 45';'tool';'T15K6';'V';120;'s';0.3;'t';2;'h';0.2;'k';2.2;'Pz';1200;'Py';700;";
        return Formula.text(("=HEAT_CHECK('cutting';" + cut + inputs + ")").replace('\'', '"'));
    }

    @Test
    void shopUnitsAreRead() {
        assertReads(460, "cutting", "cp_w", "'cp_w';'0.46 J/gK'");
        assertReads(7800, "cutting", "rho_w", "'rho_w';'7.8 g/cc'");
        assertReads(1.27, "cutting", "t", "'t';'50 thou'");
        assertReads(100, "cutting", "V", "'V';'100 mpm'");
        assertReads(2, "tube", "flow", "'flow';'2 LPM'");
    }
}
