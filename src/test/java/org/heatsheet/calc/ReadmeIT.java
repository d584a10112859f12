package org.heatsheet.calc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heatsheet.cells.Typing;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InCalc.class)
class ReadmeIT {
    @Test
    void theFirstFormulaWorksAsTypedUnderADecimalPoint(Spreadsheet sheet) throws IOException {
        assertWorks(sheet, "567.8");
    }

    @Test
    void theFirstFormulaWorksAsTypedUnderADecimalComma() throws IOException {
        Office office = InCalc.russian();
        try (Spreadsheet sheet = office.newSpreadsheet()) {
            assertWorks(sheet, "567,8");
        }
    }

    private static void assertWorks(Spreadsheet sheet, String shown) throws IOException {
        String formula = Files.readAllLines(Path.of("README.md")).stream()
                .filter(line -> line.startsWith("    ="))
                .findFirst()
                .orElseThrow();
        sheet.type("A1", formula.strip());
        assertEquals(Typing.THETA, sheet.number("A1"), 1e-9);
        assertTrue(sheet.text("A1").startsWith(shown), sheet.text("A1"));
    }
}
