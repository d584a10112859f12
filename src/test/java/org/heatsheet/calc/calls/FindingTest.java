package org.heatsheet.calc.calls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.heatsheet.calc.office.CellPosition;
import org.junit.jupiter.api.Test;

class FindingTest {
    @Test
    void numbersDoNotTellMessagesApartButNamesDo() {
        assertEquals(Finding.wording("V = -0,5 м/мин"), Finding.wording("V = 1,2E-7 м/мин"));
        assertEquals(Finding.wording("h = 2, which is high"), Finding.wording("h = 2.5, which is high"));
        assertNotEquals(Finding.wording("theta1 = 5 K"), Finding.wording("theta2 = 5 K"));
        assertNotEquals(Finding.wording("T15K6 is too hot"), Finding.wording("T5K10 is too hot"));
    }

    @Test
    void aNumberThatVariesStandsAsItsSpanAndCellsAsRectangles() {
        String message = "V = %s m/min is low: it is usually from 5 to 1000";
        var finding = new Finding(Finding.Kind.WARNING, message.formatted("2"));
        finding.widenedTo(message.formatted("2")).add(new CellPosition(0, 1, 4).spanning(1, 2));
        finding.widenedTo(message.formatted("4.5")).add(new CellPosition(0, 2, 4).spanning(1, 2));
        finding.widenedTo(message.formatted("1E-3")).add(new CellPosition(0, 5, 0).spanning(1, 1));
        assertEquals(message.formatted("1E-3…4.5"), finding.message());
        assertEquals(
                List.of("F1:F1", "B5:C6"),
                finding.ranges().stream().map(CellPosition::nameOf).toList());
    }
}
