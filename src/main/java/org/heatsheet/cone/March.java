package org.heatsheet.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heatsheet.math.Cache;

/**
 * Runs a scheme as far as it is asked to, and no further. All the levels of a march would fill the cache, so it keeps
 * their summaries and a restart point after each stretch of steps, and redoes the few levels whose fields are wanted.
 */
final class March {
    static final int TO_THE_END = Integer.MAX_VALUE;

    private static final Cache<Stretch> STRETCHES = new Cache<>(Stretch.class, Stretch::bytes);
    private static final Cache<Level> LEVELS = new Cache<>(Level.class, Level::bytes);

    private final Scheme scheme;

    March(Scheme scheme) {
        this.scheme = scheme;
    }

    /** The summaries from level 0 to {@code step} at least, or to the end if that comes first. */
    History history(int step) {
        List<Stretch> stretches = new ArrayList<>();
        Stretch stretch = null;
        do {
            Stretch before = stretch;
            stretch = STRETCHES.get(scheme.key(stretches.size()), () -> stretchAfter(before));
            stretches.add(stretch);
        } while (stretch.latest[0].step < step && !scheme.endsAt(stretch.latest[0]));
        return new History(stretches);
    }

    /** The level at {@code step}, or the last level if the march ends sooner. */
    Level level(int step) {
        Level cached = LEVELS.find(scheme.key(step));
        if (cached != null) {
            return cached;
        }
        List<Stretch> stretches = history(step).stretches;
        Level end = stretches.get(stretches.size() - 1).latest[0];
        if (end.step <= step) {
            return end;
        }
        Level[] latest = nearestBefore(step, stretches.size() > 1 ? stretches.get(stretches.size() - 2) : null);
        Stepper stepper = new Stepper(latest);
        while (latest[0].step < step) {
            stepper.advance();
        }
        // With the levels that lead to it, so that the next one is a single step away.
        for (Level level : latest) {
            LEVELS.put(scheme.key(level.step), level);
        }
        return latest[0];
    }

    /** Where to resume for {@code step}: at cached levels if there are any since the restart point. */
    private Level[] nearestBefore(int step, Stretch before) {
        Level[] run = new Level[scheme.depth()];
        int found = 0;
        for (int earlier = step - 1; earlier > (before == null ? 0 : before.latest[0].step); earlier--) {
            run[found] = LEVELS.find(scheme.key(earlier));
            found = run[found] == null ? 0 : found + 1;
            if (found == run.length) {
                return run;
            }
        }
        return restartAfter(before);
    }

    private Level[] restartAfter(Stretch before) {
        if (before != null) {
            return before.latest.clone();
        }
        Level[] latest = new Level[scheme.depth()];
        Arrays.fill(latest, scheme.start());
        return latest;
    }

    private Stretch stretchAfter(Stretch before) {
        Level[] latest = restartAfter(before);
        List<Summary> summaries = new ArrayList<>();
        if (before == null) {
            summaries.add(latest[0].summary);
        }
        Stepper stepper = new Stepper(latest);
        while (summaries.size() < scheme.stepsPerRestart() && !scheme.endsAt(latest[0])) {
            stepper.advance();
            summaries.add(latest[0].summary);
        }
        return new Stretch(summaries, latest);
    }

    /**
     * Moves the latest levels on. One that it has made and passed is nobody else's, so it is written over: fresh memory
     * for every level is slow, most of all in a Java that has just started.
     */
    private final class Stepper {
        private final Level[] latest;
        private final int lastShared;
        private Level passed;

        Stepper(Level[] latest) {
            this.latest = latest;
            lastShared = latest[0].step;
        }

        void advance() {
            Station[] room = passed != null && passed.step > lastShared ? passed.stations : latest[0].blankStations();
            Level next = scheme.next(latest, room);
            passed = latest[latest.length - 1];
            System.arraycopy(latest, 0, latest, 1, latest.length - 1);
            latest[0] = next;
        }
    }

    /** The summaries of the steps made so far. */
    static final class History {
        private final List<Stretch> stretches;

        private History(List<Stretch> stretches) {
            this.stretches = stretches;
        }

        int lastStep() {
            return stretches.get(stretches.size() - 1).latest[0].step;
        }

        /** Past the end of the march, the last summary. */
        Summary at(int step) {
            int made = Math.min(step, lastStep());
            int length = stretches.get(0).summaries.size();
            return stretches.get(made / length).summaries.get(made % length);
        }
    }

    private static final class Stretch {
        final List<Summary> summaries;
        /** The restart point at its end, newest level first. */
        final Level[] latest;

        Stretch(List<Summary> summaries, Level[] latest) {
            this.summaries = summaries;
            this.latest = latest;
        }

        long bytes() {
            return summaries.size() * summaries.get(0).bytes() + latest.length * latest[0].bytes() + 128;
        }
    }
}
