package org.heatsheet.cells.reports;

import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.cells.Cell;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Text;

/** HEAT_CHECK: OK, the warnings and notes, or why the inputs are refused. Its result is always text. */
public final class HeatCheck extends CaseVerdict {
    /** Formulas compare with it, so it is not translated. */
    static final String OK = "OK";

    public HeatCheck() {
        super("HEAT_CHECK");
    }

    @Override
    protected Cell refused(String message) {
        return Cell.of(message);
    }

    @Override
    protected Cell verdict(WorkedSolution solution) {
        List<Text> remarks =
                solution.remarks().stream().map(remark -> remark.text).collect(Collectors.toList());
        return remarks.isEmpty() ? Cell.of(OK) : Cell.of(Text.joined(" | ", remarks));
    }
}
