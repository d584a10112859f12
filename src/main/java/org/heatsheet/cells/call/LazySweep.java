package org.heatsheet.cells.call;

import java.util.List;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.sweep.LazyAnswers;

/** A call's result that is calculated place by place as it is read, for someone who asks about one cell of a sweep. */
public final class LazySweep {
    private LazySweep() {}

    public static Grid of(SheetFunction function, List<Grid> given) {
        try {
            return function instanceof SweepFunction
                    ? LazyAnswers.to(((SweepFunction) function).read(given), function::refused)
                    : function.call(given);
        } catch (RuntimeException toldByTheCall) {
            return function.call(given);
        }
    }
}
