package org.heatsheet.calc.insert;

import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import java.util.Optional;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Rereading;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.model.Model;

/** The name of an inserted block, such as cutting_case. */
final class BlockName {

    private BlockName() {}

    /** Gives the name; empty if the document could come to harm from one. */
    static Optional<String> define(CalcDocument document, Model model, CellRangeAddress block) {
        if (!Rereading.isHarmless(document, new FormulaTokens(document), run -> false)) {
            return Optional.empty();
        }
        XNamedRanges names = namesOf(document.spreadsheet);
        String cells = (String) Uno.get(document.range(block), "AbsoluteName");
        for (int number = 1; ; number++) {
            String name = model.name() + "_case" + (number == 1 ? "" : "_" + number);
            if (document.sheets.stream().anyMatch(sheet -> namesOf(sheet).hasByName(name))) {
                continue;
            }
            if (!names.hasByName(name)) {
                names.addNewByName(name, cells, new CellAddress(block.Sheet, block.StartColumn, block.StartRow), 0);
                return Optional.of(name);
            }
            // A block that is written over hands its name on, so that the formulas that use it read the whole new one.
            Object old = Uno.call(() -> names.getByName(name));
            Object oldCells = Uno.as(XCellRangeReferrer.class, old).getReferredCells();
            if (oldCells != null
                    && CellPosition.firstOf(Ranges.address(oldCells)).equals(CellPosition.firstOf(block))) {
                Uno.as(XNamedRange.class, old).setContent(cells);
                return Optional.of(name);
            }
        }
    }

    private static XNamedRanges namesOf(Object owner) {
        return Uno.as(XNamedRanges.class, Uno.get(owner, "NamedRanges"));
    }
}
