package org.heatsheet.benchmark;

import java.util.concurrent.TimeUnit;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Typing;
import org.heatsheet.channel.Graetz;
import org.heatsheet.machining.BandSource;
import org.heatsheet.machining.FluxLaw;
import org.heatsheet.machining.Rectangle;
import org.heatsheet.math.BesselK;
import org.heatsheet.math.Cache;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The kernels and the solvers without Calc, by JMH. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
    static final String FLUID = "'rho';1000;'cp';4180;'k';0.6;'Tin';80;";

    /** A field, so that the compiler cannot fold it. */
    private double x = 0.3;

    static void run() throws RunnerException {
        Report.header("Kernel", "µs");
        var options = new OptionsBuilder()
                .include(Kernels.class.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        for (RunResult result : new Runner(options.build()).run()) {
            Report.row(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
    }

    @Benchmark
    public double besselK0() {
        return BesselK.scaled0(x);
    }

    @Benchmark
    public double graetzTheta() {
        return Graetz.theta(Graetz.Solution.EXACT, x / 30, x);
    }

    @Benchmark
    public double rectangleSteady() {
        return Rectangle.ownMean(x, Rectangle.STEADY);
    }

    @Benchmark
    public double rectangleWarming() {
        return Rectangle.ownMean(x, 1);
    }

    @Benchmark
    public double bandSource() {
        return BandSource.shape(x, x, 10, FluxLaw.UNIFORM);
    }

    @Benchmark
    public double solveConeSimilarity() {
        return afresh("=CONE_NUSSELT('local';'Pr';0.71;'n';0.5)");
    }

    @Benchmark
    public double solveConeMagnetic() {
        return afresh("=CONE_NUSSELT('local';'Pr';0.71;'M';0.5;'Nr';1)");
    }

    @Benchmark
    public double solveConeTransient() {
        return afresh("=CONE_NUSSELT('local';'Pr';0.71;'M';0.5;'Nr';1;'t';2)");
    }

    @Benchmark
    public double solveConeManual() {
        return afresh("=CONE_NUSSELT('local';'Pr';0.71;'M';0.5;'Nr';1;'method';'manual')");
    }

    @Benchmark
    public double solveEllipticChannel() {
        return afresh("=MATHIEU_CHANNEL_Q('local';" + FLUID + "'a1';10;'b1';6;'a2';14;'v';0.01;'Tw';20;'z';100)");
    }

    @Benchmark
    public double solveTaperedChannel() {
        return afresh(
                "=TAPERED_CHANNEL_T('bulk';" + FLUID + "'b';5;'bL';2.5;'L';500;'w0';0.01;'h';300;'Tf';20;'x';400)");
    }

    private static double afresh(String formula) {
        Cache.clearAll();
        return Formula.number(Typing.formula(formula));
    }
}
