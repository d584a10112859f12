package org.heatsheet.cone;

import java.util.function.IntToDoubleFunction;
import org.heatsheet.NoConvergence;

/** Finds when a quantity that is known at each time step falls to a threshold for good. */
final class Settling {
    private Settling() {}

    /** The last time at which {@code unrest}, taken as linear between steps, comes down to {@code tolerance}. */
    static double lastFall(IntToDoubleFunction unrest, IntToDoubleFunction time, int lastStep, double tolerance) {
        double later = unrest.applyAsDouble(lastStep);
        if (!(later <= tolerance)) {
            throw new NoConvergence(NoConvergence.Stage.STEADY_STATE);
        }
        for (int step = lastStep - 1; step > 0; step--) {
            double earlier = unrest.applyAsDouble(step);
            if (earlier > tolerance) {
                double share = (earlier - tolerance) / (earlier - later);
                return (1 - share) * time.applyAsDouble(step) + share * time.applyAsDouble(step + 1);
            }
            later = earlier;
        }
        // Only a flow that is born settled gets here.
        return time.applyAsDouble(1);
    }
}
