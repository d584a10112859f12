package org.heatsheet.cone;

/** A way to step through time. The same levels in always give the same bits out, so any step can be redone. */
interface Scheme {
    /** The cache key of the level or the stretch with this {@code index}. */
    double[] key(int index);

    /** How many of the latest levels a step reads. */
    int depth();

    /** The steps from one restart point to the next: a few milliseconds of work. */
    int stepsPerRestart();

    /** Level 0. */
    Level start();

    /**
     * The level after {@code latest}, which holds {@link #depth} levels, newest first; level 0 fills any gap. It is
     * written into {@code stations}, which are blank or those of a level that has served its turn.
     */
    Level next(Level[] latest, Station[] stations);

    /** Whether the march stops at this level. */
    boolean endsAt(Level level);
}
