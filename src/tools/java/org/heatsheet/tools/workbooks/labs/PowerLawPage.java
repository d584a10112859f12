package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.FINE;
import static org.heatsheet.tools.workbooks.layout.Scale.KELVIN;
import static org.heatsheet.tools.workbooks.layout.Scale.PERCENT;

import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.Charts;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Note;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Hue;

/** The page of labs 3 and 9 that fits a power law to a table of runs. */
final class PowerLawPage {
    private static final String EXPONENTS = "mnp";

    private static final String RAISED = "ᵐⁿᵖ";

    private PowerLawPage() {}

    /** The runs have the named columns Runs_theta and, for each factor such as V, Runs_V. */
    static void add(Workbook book, FormulaTable runs, String result, Hue hue, String... factors) {
        String fit = "INDEX(POWER_FIT(Runs_theta;Runs_" + String.join(";Runs_", factors) + ");1;%d)";
        Results constants = new Results()
                .row("C", "@fit.constant", Scale.of("K", 3), fit.formatted(1))
                .named("Fit_C");
        StringBuilder law = new StringBuilder("C");
        StringBuilder formula = new StringBuilder("Fit_C");
        for (int i = 0; i < factors.length; i++) {
            String exponent = EXPONENTS.substring(i, i + 1);
            constants
                    .row(exponent, "@fit.exponent " + factors[i], FINE, fit.formatted(i + 2))
                    .named("Fit_" + exponent);
            law.append(" · " + factors[i] + RAISED.charAt(i));
            formula.append("*{" + factors[i] + "}^Fit_" + exponent);
        }
        constants.row("R²", "@fit.variance", Scale.of("", 5), fit.formatted(factors.length + 2));
        runs.column("@fit.law", KELVIN, formula.toString())
                .column("@fit.error", PERCENT, "({@fit.law}/{" + result + "}-1)");
        Chart errors = new Chart(runs, "@fit.chart", result, "@fit.error")
                .against(result)
                .in(hue)
                .points("@fit.error");
        book.page("@fit.name", "@fit.name " + result + " = " + law)
                .note("@fit.note")
                .across(Note.hint("@hint.runs"))
                .pane(runs)
                .pane(constants, Charts.of(20, errors));
    }
}
