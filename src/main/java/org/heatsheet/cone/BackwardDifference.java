package org.heatsheet.cone;

/** A derivative at the station being solved, as weight·g + known, from up to two earlier stations or time levels. */
final class BackwardDifference {
    final Station known;
    double weight;

    /** It is zero until it is set. */
    BackwardDifference(int nodes) {
        known = new Station(nodes);
    }

    /**
     * The second-order backward differentiation formula (BDF2), or a first-order difference if {@code older} is null.
     * {@code rate} is the reciprocal of the step.
     */
    void set(double rate, Station old, Station older) {
        if (older == null) {
            weight = rate;
            known.setToMix(-rate, old, 0, old);
        } else {
            weight = 1.5 * rate;
            known.setToMix(-2 * rate, old, 0.5 * rate, older);
        }
    }

    /** Makes {@code guess} the start for Newton's method: a straight line through the earlier values. */
    static Station extrapolate(Station old, Station older, Station guess) {
        guess.setToMix(2, old, -1, older == null ? old : older);
        return guess;
    }
}
