package patternkeep.benchmarks;

import static patternkeep.benchmarks.Times.GAME;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Some figures of a race, none of which may pass a limit. */
record Target(String words, double limit, Function<Times, List<Double>> figures) {
    /** Closer than a tenth, two times cannot be told apart on a shared machine. */
    private static final double LEVEL = 1.1;

    static Target aheadOf(String peer) {
        return within(1, peer);
    }

    static Target levelWith(String peer) {
        return within(LEVEL, peer);
    }

    static Target within(double factor, String peer) {
        return new Target(
                "game / " + peer,
                factor,
                times -> times.sizes().stream()
                        .map(size -> times.median(GAME, size) / times.median(peer, size))
                        .toList());
    }

    static Target growsInAll(double factor) {
        return new Target(
                "largest / smallest",
                factor,
                times -> List.of(growth(times, 0, times.sizes().size() - 1)));
    }

    static Target growsEachStep(double factor) {
        return new Target(
                "each size / the one before",
                factor,
                times -> IntStream.range(1, times.sizes().size())
                        .mapToObj(step -> growth(times, step - 1, step))
                        .toList());
    }

    static Target takes(double time, int size) {
        return new Target("game at " + size, time, times -> List.of(times.median(GAME, size)));
    }

    private static double growth(Times times, int from, int to) {
        return times.median(GAME, times.sizes().get(to))
                / times.median(GAME, times.sizes().get(from));
    }

    String verdict(Times times) {
        List<Double> measured = figures.apply(times);
        return "%s: %s, at most %s: %s"
                .formatted(
                        measured.stream().allMatch(figure -> figure <= limit) ? "met" : "MISSED",
                        words,
                        Times.figure(limit),
                        measured.stream().map(Times::figure).collect(Collectors.joining("; ")));
    }
}
