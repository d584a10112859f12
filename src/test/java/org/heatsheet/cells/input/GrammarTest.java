package org.heatsheet.cells.input;

import static org.heatsheet.cells.Typing.PAIRS;
import static org.heatsheet.cells.Typing.formula;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.TypedLayout;
import org.heatsheet.cells.Typing;
import org.heatsheet.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GrammarTest {
    private static final String CHANNEL = "=TAPERED_CHANNEL_T('wall';'b';5;'bL';2.5;'L';500;'w0';0.01;'rho';1000;"
            + "'cp';4180;'k';{0;0.6|500;0.7};'Tf';20;'Tin';80;'x';400;'h';";

    @ParameterizedTest
    @MethodSource("org.heatsheet.cells.Typing#ways")
    void everyWayOfTypingACaseGivesItsNumber(String formula) {
        assertEquals(Typing.THETA, Formula.number(formula), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("org.heatsheet.cells.Typing#slips")
    void everySlipIsExplained(Typing.Slip slip) {
        String message = Formula.refusal(slip.formula());
        assertTrue(message.contains(slip.says()), message);
    }

    @ParameterizedTest
    @MethodSource("org.heatsheet.cells.TypedLayout#all")
    void everyLayoutIsReadAsMeantOrExplained(TypedLayout layout) {
        layout.check(formula -> Formula.describe(Formula.grid(formula).first()));
    }

    @Test
    void anyIntermediateCanBeAskedForOrGiven() {
        assertEquals(
                0.171 * Math.sqrt(0.5), Formula.number(formula("=HEAT_VALUE('cutting';'a, mm';'s';0.171)")), 1e-15);
        assertEquals(2 * 0.1 * 3.24, Formula.number(formula("=HEAT_VALUE('cutting';'l';'a';0.1;'k';2.24)")), 1e-15);
        assertEquals("T15K6", Formula.text(formula("=HEAT_VALUE('cutting';'tool';" + PAIRS + ")")));
    }

    @Test
    void aRangeFullOfProseIsRefusedUnread() {
        Grid log = new Grid(5000, 2, (row, column) -> Cell.of("reading " + row + " was taken after a pause"));
        Refusal refusal = assertThrows(
                Refusal.class, () -> InputReader.of(Catalogue.named().read("model", "cutting"), List.of(log)));
        assertTrue(refusal.getMessage().contains("1000 different texts"), refusal.getMessage());
    }

    @Test
    void anOmittedWordLeavesTheEarlierOne() {
        assertEquals("manual", Formula.text(formula("=HEAT_VALUE('cutting';'method';'method';'manual';'method';0)")));
    }

    @Test
    void theOtherCaseOfALetterIsNeverMisread() {
        assertTrue(Formula.refusal(formula("=CONE_NUSSELT('local';'Pr';0.7;'N';1)"))
                .contains("Nr"));
        assertTrue(Formula.refusal(formula("=CONE_NUSSELT('local';{'Pr';0.7|'N';1})"))
                .contains("Nr"));
        assertTrue(
                Formula.refusal(formula("=HEAT_VALUE('burnishing';'l1';'R';5)")).contains("R"));
    }

    @Test
    void aTableMayHaveAHeadingWithUnitsAndBlankRows() {
        for (String table : new String[] {
            "{'x, m';'h, kW/(m²·K)'|0;0.1|0.2;0.9|'';''|0.5;0.3|'';''}", "{'x';'h'|0;100|'20 cm';900|500;'300'}"
        }) {
            assertEquals(37.9816623666233, Formula.number(formula(CHANNEL + table + ")")), 0.003);
        }
    }

    @Test
    void aBadTableIsExplained() {
        assertTrue(Formula.refusal(formula(CHANNEL + "{0;100|500;''})"))
                .contains("row 2, column 2 of its table is blank"));
        assertTrue(
                Formula.refusal(formula(CHANNEL + "{0;200;500|100;900;300})")).contains("a table has two columns"));
    }

    @Test
    void optionalArgumentsMayBeOmittedBlankOrNested() {
        for (String rest : new String[] {"", ";", ";;", ";'';''", ";0", ";HEAT_WHY(1)", ";'EXACT';GRAETZ_BULK(0)"}) {
            String formula = formula("=GRAETZ_THETA(1;0" + rest + ")");
            assertEquals(1.4764354 * Math.exp(-2.7043644 * 2.7043644), Formula.number(formula), 1e-9, formula);
        }
    }
}
