package org.heatsheet.cells.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Shares tasks between the caller and threads that end before it returns, so none can outlive Calc. */
final class AllCores {
    /** What a thread may need for its solve, beside the caches' third of the heap. */
    private static final long BYTES_FOR_A_THREAD = 64L << 20;

    private AllCores() {}

    /** The system property {@code heatsheet.threads} sets another number. */
    static int threads() {
        long affordable = Runtime.getRuntime().maxMemory() * 2 / 3 / BYTES_FOR_A_THREAD;
        return Integer.getInteger(
                "heatsheet.threads", (int) Math.min(Runtime.getRuntime().availableProcessors(), affordable));
    }

    /** The first failure stops the rest, and is thrown from here. */
    static void run(int tasks, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            try {
                for (int taken = next.getAndIncrement(); taken < tasks; taken = next.getAndIncrement()) {
                    task.accept(taken);
                }
            } finally {
                next.set(tasks);
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        try {
            while (helpers.size() < Math.min(tasks, threads()) - 1) {
                helpers.add(CompletableFuture.runAsync(work, AllCores::start));
            }
            work.run();
        } finally {
            await(helpers);
        }
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "HeatSheet sweep");
        thread.setDaemon(true);
        thread.start();
    }

    private static void await(List<CompletableFuture<Void>> helpers) {
        try {
            CompletableFuture.allOf(helpers.toArray(new CompletableFuture<?>[0]))
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error) {
                throw (Error) failure.getCause();
            }
            throw failure;
        }
    }
}
