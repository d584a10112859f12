package org.heatsheet.calc.working;

import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.XListBox;
import com.sun.star.sheet.XSpreadsheets;
import com.sun.star.util.XProtectable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.calc.calls.ExplainedCall;
import org.heatsheet.calc.calls.SelectedFormula;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.ui.ModalDialog;
import org.heatsheet.calc.ui.SheetPen;
import org.heatsheet.model.solving.WorkedSolution;

/** Insert Working: writes the selected formula's solution on a new sheet, as one undo step. */
public final class InsertWorking {
    private static final int WIDTH = 380;
    private static final int MOST_LINES = 8;

    private InsertWorking() {}

    public static void run(CalcWindow window) {
        SelectedFormula formula = new SelectedFormula(window);
        CalcDocument document = formula.document;
        if (document.isReadOnly()) {
            throw MenuTexts.refusal("insert.readOnly");
        }
        if (Uno.as(XProtectable.class, document.spreadsheet).isProtected()) {
            throw MenuTexts.refusal("working.protected");
        }
        if (formula.showsError()) {
            throw MenuTexts.refusal("working.error", formula.whyError());
        }
        if (!formula.callsHeatSheet()) {
            throw MenuTexts.refusal("working.nothing", formula.place.toString());
        }
        choose(window, solvedCalls(formula))
                .flatMap(ExplainedCall::solution)
                .ifPresent(solution -> insert(window, formula, solution));
    }

    private static List<ExplainedCall> solvedCalls(SelectedFormula formula) {
        List<ExplainedCall> calls = formula.calls();
        List<ExplainedCall> solved =
                calls.stream().filter(call -> call.solution().isPresent()).collect(Collectors.toList());
        if (solved.isEmpty()) {
            throw calls.get(0)
                    .refusal()
                    .map(reason -> MenuTexts.refusal("working.error", reason))
                    .orElse(MenuTexts.refusal("working.noModel", formula.place.toString()));
        }
        return solved;
    }

    private static Optional<ExplainedCall> choose(CalcWindow window, List<ExplainedCall> calls) {
        if (calls.size() == 1) {
            return Optional.of(calls.get(0));
        }
        try (ModalDialog dialog = new ModalDialog(window, MenuTexts.get("working.title"), WIDTH)) {
            dialog.addLabel(MenuTexts.get("explain.choose", String.valueOf(calls.size())), 1);
            List<String> outcomes = calls.stream().map(ExplainedCall::outcome).collect(Collectors.toList());
            XListBox list = dialog.addList(outcomes, Math.min(MOST_LINES, calls.size()), index -> {});
            dialog.acceptOnDoubleClick(list);
            dialog.addButton(MenuTexts.get("menu.cancel"), PushButtonType.CANCEL);
            dialog.addButton(MenuTexts.get("insert.button"), PushButtonType.OK);
            return dialog.showUntilClosed() ? Optional.of(calls.get(list.getSelectedItemPos())) : Optional.empty();
        }
    }

    private static void insert(CalcWindow window, SelectedFormula formula, WorkedSolution solution) {
        CalcDocument document = formula.document;
        XSpreadsheets sheets = document.spreadsheet.getSheets();
        // After the last sheet, where no range that spans sheets can take it in.
        CellPosition corner = new CellPosition(document.sheets.size(), 0, 0);
        String source = document.nameOf(formula.place.spanning(1, 1));
        WorkingPlan plan = window.busy(MenuTexts.get("explain.busy"), () -> new WorkingPlan(solution));
        document.inOneUndoStep(MenuTexts.get("working.title"), () -> {
            sheets.insertNewByName(freeName(sheets), (short) corner.sheet);
            new WorkingSheet(new SheetPen(new CalcDocument(document.spreadsheet), corner), plan).write(source);
        });
        window.goTo(new CalcDocument(document.spreadsheet), corner.spanning(1, 1));
    }

    private static String freeName(XSpreadsheets sheets) {
        String name = MenuTexts.get("working.sheet");
        String free = name;
        for (int number = 2; sheets.hasByName(free); number++) {
            free = name + number;
        }
        return free;
    }
}
