package org.heatsheet.calc.office;

import com.sun.star.table.CellRangeAddress;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Cells with one formula: a single one, an array, or a stretch of a column that was filled down. */
public final class FormulaRun {
    public final CellRangeAddress cells;
    public final boolean isArray;
    public final FormulaTokens.Parsed formula;

    FormulaRun(CellRangeAddress cells, boolean isArray, FormulaTokens.Parsed formula) {
        this.cells = cells;
        this.isArray = isArray;
        this.formula = formula;
    }

    /** The cells that each of its formulas fills. */
    public List<CellRangeAddress> formulas() {
        return isArray
                ? Collections.singletonList(cells)
                : CellPosition.allOf(cells).stream()
                        .map(place -> place.spanning(1, 1))
                        .collect(Collectors.toList());
    }
}
