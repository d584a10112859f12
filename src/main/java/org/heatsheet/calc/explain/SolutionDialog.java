package org.heatsheet.calc.explain;

import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.XControl;
import com.sun.star.style.HorizontalAlignment;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.calc.calls.ExplainedCall;
import org.heatsheet.calc.calls.StepTexts;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.ui.DialogTable;
import org.heatsheet.calc.ui.ModalDialog;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;

/** Shows a formula's result, and for each of its HeatSheet calls the remarks and the worked solution. */
final class SolutionDialog {
    private static final int WIDTH = 560;
    private static final int TABLE_HEIGHT = 146;

    private final XControl outcome;
    private final XControl remarks;
    private final DialogTable table;
    private final XControl chosenStep;
    private List<Step> steps = Collections.emptyList();

    private SolutionDialog(ModalDialog dialog, String formula, List<ExplainedCall> calls) {
        outcome = dialog.addHeadline("", 1);
        dialog.addText(formula, 2);
        if (calls.size() > 1) {
            dialog.addLabel(MenuTexts.get("explain.choose", String.valueOf(calls.size())), 1);
            List<String> outcomes = calls.stream().map(ExplainedCall::outcome).collect(Collectors.toList());
            dialog.addList(outcomes, 1, index -> fill(calls.get(index)));
        }
        remarks = dialog.addText("", 5);
        table = new DialogTable(dialog, TABLE_HEIGHT, row -> spellOut(steps.get(row)));
        table.addColumn("column.name", 42);
        table.addColumn("column.value", 46).setHorizontalAlign(HorizontalAlignment.RIGHT);
        table.addColumn("column.unit", 36);
        table.addColumn("column.meaning", 125);
        table.addColumn("column.symbol", 34);
        table.addColumn("column.formula", 110);
        table.addColumn("column.numbers", 128);
        table.addColumn("column.equation", 28);
        chosenStep = dialog.addText("", 4);
        dialog.addButton(MenuTexts.get("menu.close"), PushButtonType.OK);
        fill(calls.get(0));
    }

    static void show(CalcWindow window, String title, String formula, List<ExplainedCall> calls) {
        try (ModalDialog dialog = new ModalDialog(window, title, WIDTH)) {
            new SolutionDialog(dialog, formula, calls);
            dialog.showUntilClosed();
        }
    }

    private void fill(ExplainedCall call) {
        Optional<WorkedSolution> solution = call.solution();
        Uno.set(outcome.getModel(), "Label", call.outcome());
        Uno.set(remarks.getModel(), "Text", call.remarks(solution));
        steps = solution.map(WorkedSolution::calculation).orElse(Collections.emptyList());
        table.fill(steps.stream().map(SolutionDialog::line).collect(Collectors.toList()));
        Uno.set(chosenStep.getModel(), "Text", steps.isEmpty() ? "" : MenuTexts.get("explain.hint"));
    }

    private static String[] line(Step step) {
        return new String[] {
            step.quantity.name(),
            StepTexts.value(step),
            MenuTexts.shown(step.quantity.unit()),
            MenuTexts.shown(step.quantity.meaning()),
            step.quantity.symbol(),
            StepTexts.formulaOrOrigin(step),
            StepTexts.withNumbers(step),
            step.equation()
        };
    }

    /** The table cuts a long meaning or formula short. */
    private void spellOut(Step step) {
        String symbol = step.quantity.symbol();
        boolean isFormula = step.origin == Step.Origin.COMPUTED && !step.isLookedUp();
        String numbers = StepTexts.withNumbers(step);
        Uno.set(
                chosenStep.getModel(),
                "Text",
                step.quantity.name() + ": " + MenuTexts.shown(step.quantity.meaning()) + "\n"
                        + (isFormula ? symbol + " = " : "") + StepTexts.formulaOrOrigin(step) + "    " + step.equation()
                        + (numbers.isEmpty() ? "" : "\n" + symbol + " = " + numbers));
    }
}
