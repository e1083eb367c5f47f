package patternkeep.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One benchmark class: the game and its peers on the same work, at each size. */
record BenchmarkComparison(Class<?> benchmark, TimeUnit unit, int iterationMillis, List<BenchmarkTarget> targets) {
    private static final int WARM_UPS = 5;
    private static final int ITERATIONS = 3;

    String name() {
        return benchmark.getSimpleName();
    }

    /** All contenders at one size run back to back, so that a slow spell of the machine falls on them alike. */
    void runRound(BenchmarkTimings times) throws RunnerException, NoSuchFieldException {
        for (String size :
                benchmark.getDeclaredField("size").getAnnotation(Param.class).value()) {
            for (RunResult run : new Runner(options(size)).run()) {
                String contender = run.getPrimaryResult().getLabel();
                for (IterationResult iteration : run.getAggregatedResult().getIterationResults()) {
                    times.add(
                            contender,
                            Integer.parseInt(size),
                            iteration.getPrimaryResult().getScore());
                }
            }
        }
    }

    private Options options(String size) {
        return new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "."))
                .param("size", size)
                .mode(Mode.AverageTime)
                .timeUnit(unit)
                .forks(1)
                // Otherwise whoever allocates would also pay for the first touch of each page of the heap.
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
                .warmupIterations(WARM_UPS)
                .warmupTime(TimeValue.milliseconds(iterationMillis))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(iterationMillis))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
    }
}
