package org.heatsheet.calc.calls;

import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import java.util.List;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.odf.CopyPlan;
import org.heatsheet.calc.odf.FrozenCopy;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.CellSet;
import org.heatsheet.calc.office.Uno;

/**
 * Learns a formula's HeatSheet calls by calculating it in a hidden copy, where it is the only formula. Recalculating in
 * place would also run its dependents and every volatile formula, whose calls could not be told from its own. The copy
 * costs as much as saving and opening the document, so it is made only when it is first needed.
 */
public final class Replay implements AutoCloseable {
    private final CalcWindow window;
    private final CalcDocument original;
    private FrozenCopy.Hidden hidden;
    private CalcDocument copy;

    /** What a formula did. */
    public static final class Outcome {
        public final List<RecordedCall> calls;
        public final Object[][] values;

        private Outcome(List<RecordedCall> calls, Object[][] values) {
            this.calls = calls;
            this.values = values;
        }
    }

    public Replay(CalcWindow window, CalcDocument original) {
        this.window = window;
        this.original = original;
    }

    /** {@code cells} are one cell, or all those of an array formula. */
    public List<RecordedCall> callsOf(CellRangeAddress cells) {
        return tried(cells, original.cell(CellPosition.firstOf(cells)).getFormula()).calls;
    }

    /** The formula is in the API's grammar, and in braces for an array. */
    public Outcome tried(CellRangeAddress cells, String formula) {
        if (copy == null) {
            makeCopy();
        }
        XCell cell = copy.cell(CellPosition.firstOf(cells));
        XCellRangeData range = Uno.as(XCellRangeData.class, copy.range(cells));
        XArrayFormulaRange array = formula.startsWith("{") ? Uno.as(XArrayFormulaRange.class, range) : null;
        Object[][] values = range.getDataArray();
        List<RecordedCall> calls = RecordedCall.during(() -> {
            if (array == null) {
                cell.setFormula(formula);
            } else {
                array.setArrayFormula(formula.substring(1, formula.length() - 1));
            }
            cell.getError();
        });
        Outcome outcome = new Outcome(calls, range.getDataArray());
        if (array != null) {
            array.setArrayFormula("");
        }
        if (array == null && "".equals(values[0][0])) {
            // As an empty cell it would reach other formulas as 0.
            cell.setFormula("=\"\"");
        } else {
            range.setDataArray(values);
        }
        return outcome;
    }

    private void makeCopy() {
        hidden = new FrozenCopy(original, new ValuesOnly(original), "").open(window);
        copy = new CalcDocument(Uno.as(XSpreadsheetDocument.class, hidden.document));
        Uno.set(hidden.document, "IsUndoEnabled", false);
        // Fitting a row's height would calculate its conditional formats, which may call HeatSheet too.
        Uno.set(hidden.document, "IsAdjustHeightEnabled", false);
        Uno.as(XCalculatable.class, hidden.document).enableAutomaticCalculation(true);
    }

    @Override
    public void close() {
        if (hidden != null) {
            hidden.close();
        }
    }

    private static final class ValuesOnly implements CopyPlan {
        private final CellSet formulas;

        ValuesOnly(CalcDocument document) {
            formulas = new CellSet(document.formulas(CalcDocument.ANY_RESULT));
        }

        @Override
        public boolean freezes(CellPosition place) {
            return formulas.contains(place);
        }

        @Override
        public boolean isScratch() {
            return true;
        }
    }
}
