package org.heatsheet.calc.calls;

import com.sun.star.sheet.XCellRangeData;
import com.sun.star.table.CellRangeAddress;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.Cell;

/** The formula under the cursor, and the HeatSheet calls that it makes. */
public final class SelectedFormula {
    public final CalcDocument document;
    public final CellPosition place;
    private final CalcWindow window;
    private final FormulaTokens formulas;
    private final CellRangeAddress cells;
    private final CellPosition first;

    public SelectedFormula(CalcWindow window) {
        this.window = window;
        document = window.document();
        place = window.cursor();
        formulas = new FormulaTokens(document);
        cells = document.arrayAt(place).orElse(place.spanning(1, 1));
        first = CellPosition.firstOf(cells);
    }

    /** As the user would type it. */
    public String text() {
        return document.formula(first);
    }

    public boolean showsError() {
        return document.cell(place).getError() != 0;
    }

    public String whyError() {
        return new ErrorTrail(document, formulas).explain(place);
    }

    public boolean callsHeatSheet() {
        return formulas.at(first).callsHeatSheet();
    }

    /** For a cell that shows no error. The call whose result the cell shows comes first, if there is one. */
    public List<ExplainedCall> calls() {
        if (document.hidesFormula(first)) {
            throw MenuTexts.refusal("explain.hidden", place.toString());
        }
        Object shown = Uno.as(XCellRangeData.class, document.cell(place)).getDataArray()[0][0];
        Cell value = shown instanceof Double ? Cell.of((Double) shown) : Cell.of(shown.toString());
        List<ExplainedCall> calls = window.busy(MenuTexts.get("explain.busy"), this::record).stream()
                .map(call -> new ExplainedCall(call, place.row - first.row, place.column - first.column, value))
                .collect(Collectors.toList());
        if (calls.isEmpty()) {
            throw MenuTexts.refusal("explain.notCalled", place.toString());
        }
        // Of nested calls with one result, the last is the outermost.
        for (int i = calls.size() - 1; i >= 0; i--) {
            if (calls.get(i).isShown()) {
                Collections.rotate(calls.subList(0, i + 1), 1);
                break;
            }
        }
        return calls;
    }

    private List<RecordedCall> record() {
        try (Replay replay = new Replay(window, document)) {
            return replay.callsOf(cells);
        }
    }
}
