package org.heatsheet.cells.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Limits;
import org.heatsheet.model.Cost;
import org.heatsheet.text.Language;
import org.heatsheet.text.Text;

/** Answers a question at every place of its shape. A refusal spoils only its own place. */
public final class Sweep {
    /** One sweep must not use up the error numbers of the whole run. */
    private static final int MOST_REASONS = 1000;
    /** Bounds the memory of the count; further solves are counted as if none were shared. */
    private static final int MOST_SOLVES_TOLD_APART = 50_000;

    /** A value that takes this long is worth a thread's turn, even if it shares no solve. */
    private static final double DEAR_MICROS = 300;

    private final Question question;
    private final Function<String, Cell> refuse;
    private final int columns;
    private final double[] numbers;
    private String[] texts;
    private final Map<String, Cell> refusals = new HashMap<>();
    private Cell oneRefusalTooMany;
    private int dearTasks;

    private Sweep(Question question, Function<String, Cell> refuse) {
        this.question = question;
        this.refuse = refuse;
        columns = question.shape.columns();
        numbers = new double[question.shape.size()];
    }

    /** {@code refuse} makes the cell that stands for a message. */
    public static Grid run(Question question, Function<String, Cell> refuse) {
        if (question.shape.size() == 1) {
            return Grid.of(question.answer(0, 0));
        }
        Sweep sweep = new Sweep(question, refuse);
        long[] plan = sweep.plan();
        if (sweep.dearTasks > 1) {
            sweep.fillOnAllCores(plan);
        } else {
            for (long planned : plan) {
                sweep.fill((int) planned);
            }
        }
        return new Grid(question.shape.rows(), sweep.columns, sweep::at);
    }

    /** Refuses a sweep that {@link #run} would refuse as too long. */
    public static void requireAffordable(Question question) {
        if (question.shape.size() > 1) {
            new Sweep(question, Cell::of).plan();
        }
    }

    /** For one result that takes many solves. */
    public static void requireAffordable(Cost cost) {
        if (cost.unshared().eachMicros() > Limits.WORK_MICROS) {
            throw CellTexts.refusal("tooManySolves", Text.exact(Limits.WORK_MICROS / 1e6));
        }
    }

    /**
     * Counts the work, and orders the places so that those sharing a solve come together: it is then done once however
     * little the cache holds. Each item has its solve in the high half and its place in the low half.
     */
    private long[] plan() {
        long[] plan = new long[numbers.length];
        Map<List<Double>, Integer> solves = new HashMap<>();
        double micros = 0;
        for (int place = 0; place < plan.length; place++) {
            Cost cost = costAt(place);
            Optional<List<Double>> key = cost.solveKey();
            Integer solve = key.isPresent() ? solves.get(key.get()) : null;
            micros += cost.eachMicros() + (solve == null ? cost.solveMicros() : 0);
            if (solve == null) {
                solve = key.isPresent() || cost.eachMicros() >= DEAR_MICROS ? ++dearTasks : 0;
                if (key.isPresent() && solves.size() < MOST_SOLVES_TOLD_APART) {
                    solves.put(key.get(), solve);
                }
            }
            if (micros > Limits.WORK_MICROS) {
                throw CellTexts.refusal(
                        "tooSlow",
                        Text.exact(plan.length),
                        Text.exact(Limits.WORK_MICROS / 1e6),
                        Text.exact(Math.max(1, place)));
            }
            plan[place] = (long) solve << Integer.SIZE | place;
        }
        if (dearTasks > 1) {
            Arrays.sort(plan);
        }
        return plan;
    }

    private Cost costAt(int place) {
        try {
            return question.cost(place / columns, place % columns);
        } catch (RuntimeException refused) {
            // The reason is reported when the place is answered.
            return Cost.each(5);
        }
    }

    /** Refusals get their error numbers afterwards and in order, so that not even those depend on the threads. */
    private void fillOnAllCores(long[] plan) {
        int[] starts = IntStream.rangeClosed(0, plan.length)
                .filter(i -> i == 0 || i == plan.length || plan[i] >> Integer.SIZE != plan[i - 1] >> Integer.SIZE)
                .toArray();
        Text[] reasons = new Text[plan.length];
        texts = new String[plan.length];
        AllCores.run(starts.length - 1, task -> {
            for (int i = starts[task]; i < starts[task + 1]; i++) {
                int place = (int) plan[i];
                try {
                    keep(place, question.answer(place / columns, place % columns));
                } catch (RuntimeException failure) {
                    reasons[place] = CellTexts.reason(failure);
                }
            }
        });
        for (int place = 0; place < reasons.length; place++) {
            if (reasons[place] != null) {
                keep(place, refusal(reasons[place]));
            }
        }
    }

    private void fill(int place) {
        try {
            keep(place, question.answer(place / columns, place % columns));
        } catch (RuntimeException failure) {
            keep(place, refusal(CellTexts.reason(failure)));
        }
    }

    private void keep(int place, Cell cell) {
        if (cell.isNumber()) {
            numbers[place] = cell.number();
        } else {
            texts = texts == null ? new String[numbers.length] : texts;
            texts[place] = cell.text();
        }
    }

    private Cell refusal(Text reason) {
        if (refusals.size() < MOST_REASONS) {
            return refusals.computeIfAbsent(reason.in(Language.current()), refuse);
        }
        if (oneRefusalTooMany == null) {
            oneRefusalTooMany = refuse.apply(CellTexts.get("tooManyReasons", Text.exact(MOST_REASONS), reason)
                    .in(Language.current()));
        }
        return oneRefusalTooMany;
    }

    private Cell at(int row, int column) {
        int place = row * columns + column;
        return texts == null || texts[place] == null ? Cell.of(numbers[place]) : Cell.of(texts[place]);
    }
}
