package org.heatsheet.machining;

/** The edge's temperature shape through the cycles of an {@link InterruptedCut}, by one method. */
interface EdgeHistory {
    /** At the Fourier number {@code elapsed} into the cut of this cycle. */
    double cutting(double cycle, double elapsed);

    /** At the Fourier number {@code elapsed} into the pause of this cycle. */
    double idling(double cycle, double elapsed);
}
