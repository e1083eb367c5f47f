package patternkeep.benchmarks;

import static patternkeep.benchmarks.BenchmarkTimings.GAME;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Some figures of a comparison, none of which may pass a limit. */
record BenchmarkTarget(String words, double limit, Function<BenchmarkTimings, List<Double>> figures) {
    /** Closer than a tenth, two times cannot be told apart on a shared machine. */
    private static final double LEVEL = 1.1;

    static BenchmarkTarget aheadOf(String peer) {
        return within(1, peer);
    }

    static BenchmarkTarget levelWith(String peer) {
        return within(LEVEL, peer);
    }

    static BenchmarkTarget within(double factor, String peer) {
        return within(factor, GAME, peer);
    }

    static BenchmarkTarget within(double factor, String contender, String peer) {
        return new BenchmarkTarget(
                contender + " / " + peer,
                factor,
                times -> times.sizes().stream()
                        .map(size -> times.median(contender, size) / times.median(peer, size))
                        .toList());
    }

    static BenchmarkTarget growsInAll(double factor) {
        return new BenchmarkTarget(
                "largest / smallest",
                factor,
                times -> List.of(growth(times, 0, times.sizes().size() - 1)));
    }

    static BenchmarkTarget growsEachStep(double factor) {
        return new BenchmarkTarget(
                "each size / the one before",
                factor,
                times -> IntStream.range(1, times.sizes().size())
                        .mapToObj(step -> growth(times, step - 1, step))
                        .toList());
    }

    static BenchmarkTarget takes(double time, int size) {
        return new BenchmarkTarget("game at " + size, time, times -> List.of(times.median(GAME, size)));
    }

    private static double growth(BenchmarkTimings times, int from, int to) {
        return times.median(GAME, times.sizes().get(to))
                / times.median(GAME, times.sizes().get(from));
    }

    String verdict(BenchmarkTimings times) {
        List<Double> measured = figures.apply(times);
        return "%s: %s, at most %s: %s"
                .formatted(
                        measured.stream().allMatch(figure -> figure <= limit) ? "met" : "MISSED",
                        words,
                        BenchmarkTimings.figure(limit),
                        measured.stream().map(BenchmarkTimings::figure).collect(Collectors.joining("; ")));
    }
}
