package org.heatsheet.calc.explain;

import org.heatsheet.calc.calls.SelectedFormula;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;

/** Explain This Cell: why it shows an error, or else how its HeatSheet functions came by their results. */
public final class ExplainCell {
    private ExplainCell() {}

    public static void run(CalcWindow window) {
        SelectedFormula formula = new SelectedFormula(window);
        String cell = formula.place.toString();
        if (formula.showsError()) {
            window.tell(formula.whyError());
        } else if (formula.callsHeatSheet()) {
            SolutionDialog.show(window, MenuTexts.get("explain.title", cell), formula.text(), formula.calls());
        } else {
            window.tell(MenuTexts.get("explain.nothing", cell));
        }
    }
}
