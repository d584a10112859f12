package org.heatsheet.cells;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.heatsheet.ReferenceRow;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every reference row, without Calc. */
class ReferenceRowsTest {
    @TestFactory
    Stream<DynamicTest> rows() {
        return ReferenceRow.selected().stream().map(row -> dynamicTest(row.place(), () -> check(row)));
    }

    private static void check(ReferenceRow row) {
        if (row.isRefused()) {
            assertFalse(Formula.refusal(row.formula()).isBlank());
        } else {
            assertEquals(
                    row.value(), Formula.number(row.formula()), row.allowance(), row.place() + " " + row.formula());
        }
    }
}
