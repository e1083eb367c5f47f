package patternkeep.benchmarks;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static patternkeep.benchmarks.BenchmarkTarget.aheadOf;
import static patternkeep.benchmarks.BenchmarkTarget.growsEachStep;
import static patternkeep.benchmarks.BenchmarkTarget.growsInAll;
import static patternkeep.benchmarks.BenchmarkTarget.levelWith;
import static patternkeep.benchmarks.BenchmarkTarget.takes;
import static patternkeep.benchmarks.BenchmarkTarget.within;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import patternkeep.rules.stances.StanceBenchmark;
import patternkeep.rules.stats.StatQueryBenchmark;

/** Runs the comparisons in rounds, and prints each one's table and verdicts. */
public final class BenchmarkRunner {
    private static final List<BenchmarkComparison> ALL = List.of(
            new BenchmarkComparison(
                    ShieldBenchmark.class, NANOSECONDS, 120, List.of(aheadOf("commonsChain"), within(2, "plainLoop"))),
            new BenchmarkComparison(
                    LearnerCodeBenchmark.class,
                    NANOSECONDS,
                    200,
                    List.of(within(1.5, "builtIn"), within(1.5, "gameWithState", "builtInWithState"))),
            new BenchmarkComparison(
                    StatQueryBenchmark.class,
                    NANOSECONDS,
                    120,
                    List.of(aheadOf("broadcast"), aheadOf("guava"), aheadOf("gdxAi"), growsInAll(2))),
            new BenchmarkComparison(
                    ObserverBenchmark.class,
                    NANOSECONDS,
                    120,
                    List.of(levelWith("ashleySignal"), aheadOf("gdxAi"), aheadOf("guava"))),
            new BenchmarkComparison(StanceBenchmark.class, NANOSECONDS, 120, List.of(levelWith("gdxAi"))),
            new BenchmarkComparison(
                    WorldTickBenchmark.class, MICROSECONDS, 600, List.of(growsEachStep(12), takes(16_000, 10_000))));

    private BenchmarkRunner() {}

    /** The arguments are the number of rounds, and a pattern for the names of the comparisons to run. */
    public static void main(String[] args) throws Exception {
        int rounds = Integer.parseInt(args[0]);
        Pattern only = Pattern.compile(args[1], Pattern.CASE_INSENSITIVE);
        List<BenchmarkComparison> chosen = ALL.stream()
                .filter(comparison -> only.matcher(comparison.name()).find())
                .toList();
        if (rounds < 1 || chosen.isEmpty()) {
            System.err.println("Give one round or more, of any of "
                    + ALL.stream().map(BenchmarkComparison::name).toList());
            System.exit(2);
        }
        for (BenchmarkComparison comparison : chosen) {
            BenchmarkTimings times = new BenchmarkTimings();
            for (int round = 1; round <= rounds; round++) {
                System.err.println(comparison.name() + ": round " + round + " of " + rounds);
                comparison.runRound(times);
            }
            System.out.println(times.table(
                    comparison.name() + ", " + comparison.unit().name().toLowerCase(Locale.ROOT)));
            comparison.targets().forEach(target -> System.out.println(target.verdict(times)));
            System.out.println();
        }
    }
}
