package org.heatsheet.cells.sweep;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Typing;
import org.heatsheet.math.Cache;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllCoresTest {
    private static final String STREAM = "'k';0.6;'rho';1000;'cp';4200;'Tin';80;";

    @AfterEach
    void forgetThreads() {
        System.clearProperty("heatsheet.threads");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CONE_FLOW('T';'Pr';{0.5;0.7;1;-1;3;7};'M';1;'Y';{0.5|1|2})",
                "CONE_NUSSELT('local';'Pr';{0.7;0.7;2};'M';1;'X';{1;0.5;1};'t';{0.5|1})",
                "MATHIEU_CHANNEL_Q('local';" + STREAM
                        + "'a1';10;'b1';6;'a2';14;'Tw';20;'v';{0.01;0.02;0.03;0.04;0.05;0.06};'z';{5|50|500})",
                "TAPERED_CHANNEL_T('bulk';" + STREAM
                        + "'b';5;'bL';3;'L';400;'w0';{0.01;0.02;0.03;0.04};'h';500;'Tf';20;'x';{100|400})",
                "CUT_HEAT('tool';'work';'steel 45';'tool';'VK8';'s';0.3;'t';2;'h';{0|0.2};'V';{50;80;0;120;200})"
            })
    void resultsAreTheSameToTheLastBit(String call) {
        List<Long> alone = bits(call, 1);
        assertEquals(alone, bits(call, 4));
        assertTrue(
                alone.stream()
                                .filter(bits -> Double.isFinite(Double.longBitsToDouble(bits)))
                                .distinct()
                                .count()
                        > 3,
                call);
    }

    private static List<Long> bits(String call, int threads) {
        System.setProperty("heatsheet.threads", String.valueOf(threads));
        Cache.clearAll();
        Grid result = Formula.grid(Typing.formula("=" + call));
        return IntStream.range(0, result.rows() * result.columns())
                .mapToObj(i -> Double.doubleToRawLongBits(
                        result.at(i / result.columns(), i % result.columns()).number()))
                .toList();
    }

    @Test
    void tasksRunSideBySideAndTheirThreadsEnd() throws InterruptedException {
        System.setProperty("heatsheet.threads", "3");
        CyclicBarrier allStarted = new CyclicBarrier(3);
        Thread[] used = new Thread[3];
        AllCores.run(
                3,
                task -> used[task] = assertDoesNotThrow(() -> {
                    allStarted.await(1, TimeUnit.MINUTES);
                    return Thread.currentThread();
                }));
        for (Thread thread : used) {
            if (thread != Thread.currentThread()) {
                thread.join();
            }
        }
        assertEquals(3, Set.of(used).size());
    }

    @Test
    void anErrorInATaskReachesTheCaller() {
        System.setProperty("heatsheet.threads", "2");
        assertThrows(
                StackOverflowError.class,
                () -> AllCores.run(50, task -> {
                    if (task == 20) {
                        throw new StackOverflowError();
                    }
                }));
    }
}
