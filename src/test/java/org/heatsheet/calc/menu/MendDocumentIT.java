package org.heatsheet.calc.menu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.document.MacroExecMode;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeReferrer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(AtTheMenu.class)
class MendDocumentIT {
    private static final String MEND = "Mend This Document";

    @Test
    void itMendsWhatOpeningCouldNotAndCanBeUndone(User user, Spreadsheet from, @TempDir Path folder)
            throws IOException {
        from.enter("A1", "=" + Edits.floodingAt("2"));
        user.choose(MEND, from, "A1").says("need no mending").finish("OK");
        Path file = TripsIT.withShortNames(from, folder);
        // Calc runs no macro while the document in front is one whose macros are refused.
        try (Spreadsheet front = user.office.open(
                Files.copy(file, folder.resolve("front.ods")),
                Uno.property("MacroExecutionMode", MacroExecMode.NEVER_EXECUTE))) {
            user.doNow(() -> User.controller(front).getFrame().activate());
            try (Spreadsheet sheet = user.office.open(file)) {
                assertEquals("#NAME?", sheet.text("A1"));
                user.choose(MEND, sheet, "A1").says("restored in Sheet1.A1").finish("OK");
                assertEquals(Edits.flooding(2, 10), sheet.number("A1"), 1e-9);
                assertFalse(Edits.isUntouched(sheet));
                Uno.run(Edits.undo(sheet)::undo);
                assertTrue(sheet.cell("A1").getFormula().startsWith("=coolant_htc"));
            }
        }
    }

    @Test
    void checkingFindsAnArrayThatANameHasRuined(User user) {
        try (Spreadsheet book = user.office.open(Path.of("src/test/resources/released/1.1.0-lab5.ods"))) {
            CalcDocument document = new CalcDocument(book.document());
            Object remarks = Uno.as(
                            XCellRangeReferrer.class,
                            Uno.call(() -> Edits.names(book.document()).getByName("Remarks")))
                    .getReferredCells();
            String formula =
                    document.cell(CellPosition.firstOf(Ranges.address(remarks))).getFormula();
            Uno.as(XArrayFormulaRange.class, remarks)
                    .setArrayFormula(formula.replaceAll("(?<=;)(ROW|COLUMN)\\(.*?\\)|[{}]", "")
                            .replace(";-ROW", ";ROW()-ROW")
                            .replace(";-COL", ";COLUMN()-COL"));
            Edits.define(book.document(), "slip", "1");
            Dialog check = CheckDocumentIT.finished(user.choose("Check This Document…", book, "A1"), "Checking");
            assertTrue(check.table().get(0).get(2).contains(MEND), check.table().toString());
            check.finish("Close");
            user.choose(MEND, book, "A1").says("made safe").finish("OK");
            ForeignFilesIT.assertWhole(book);
        }
    }
}
