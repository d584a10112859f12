package org.heatsheet.cells.reports;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Remark;
import org.heatsheet.text.Text;

/** HEAT_REMARKS: what HEAT_CHECK says, a row per remark, with its level and the name of the quantity at issue. */
public final class HeatRemarks extends CaseReport {
    public HeatRemarks() {
        super("HEAT_REMARKS");
    }

    @Override
    protected Grid compute(List<Grid> given) {
        List<Remark> remarks = remarks(given).apply(0, 0);
        if (remarks.isEmpty()) {
            remarks = Collections.singletonList(new Remark(Remark.Level.NONE, Text.plain(HeatCheck.OK)));
        }
        return Grid.of(remarks.stream()
                .map(remark -> Arrays.asList(
                        Cell.of(remark.level.ordinal()), Cell.of(remark.text.subject()), Cell.of(remark.text)))
                .collect(Collectors.toList()));
    }
}
