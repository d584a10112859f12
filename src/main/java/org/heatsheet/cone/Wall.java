package org.heatsheet.cone;

/** The two results that are read off the wall. */
enum Wall {
    FRICTION,
    NUSSELT;

    /** The slope that the result is made from, for each station. */
    double[] slopes(Summary summary) {
        return this == FRICTION ? summary.shear : summary.flux;
    }

    /** The weight of the local value in the mean over the cone's surface; Nu carries a factor X already. */
    double meanWeight(double x) {
        return this == FRICTION ? 2 * x : 2;
    }
}
