package org.heatsheet.cells.reports;

import org.heatsheet.cells.Cell;
import org.heatsheet.model.Remark;
import org.heatsheet.model.solving.WorkedSolution;

/** HEAT_LEVEL: how grave a case's gravest remark is. It is a number, because Calc cannot compare an array's texts. */
public final class HeatLevel extends CaseVerdict {
    public HeatLevel() {
        super("HEAT_LEVEL");
    }

    @Override
    protected Cell refused(String message) {
        return Cell.of(Remark.Level.REFUSAL.ordinal());
    }

    @Override
    protected Cell verdict(WorkedSolution solution) {
        return Cell.of(solution.level().ordinal());
    }
}
