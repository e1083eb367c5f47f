package patternkeep.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patternkeep.lens.events.LensEvent;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.level.LevelLoader;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.TickRate;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;

/** Measures the lens against its speed targets. The test run leaves it out; see docs/contributing/performance.md. */
class LensBenchmark {
    private static final int STEPS = 20 * TickRate.PER_SECOND;
    private static final int OPENINGS = 1_000;
    private static final int ROUNDS = 1_200;
    private static final int PAIRS_OF_PROCESSES = 16;
    private static final LevelPlan FIRST_LEVEL = LevelLoader.open("1").plan();

    /** Twenty seconds of the first level, which no lens has seen. */
    private static RecordedGameFixture play(int seed) {
        return new RecordedGameFixture(new MapLevelRunner(FIRST_LEVEL, seed))
                .pressRandomButtons(new SeededRandom(seed), STEPS);
    }

    /** All that a screen needs for its first frame. */
    private static TraceCursor open(Lens lens, List<TimelineSegment> segments) {
        EventHistory history = lens.open(segments);
        LensEvent event = history.latestImportantEvent().orElseThrow();
        TraceCursor cursor = TraceCursor.atStartOf(history.trace(event).folded());
        assertThat(lens.source(cursor.call())).isPresent();
        assertThat(history.before(event)).isNotNull();
        return cursor;
    }

    /** The thread's processor time leaves out waiting for a busy machine, and the collector's work too. */
    private record Cost(double clock, double processor) {}

    private static Cost cost(Runnable work) {
        long clock = System.nanoTime();
        long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processor;
        return new Cost((System.nanoTime() - clock) / 1e6, processor / 1e6);
    }

    /** Returns the median by the clock, and the least processor time, which is the steadiest figure to compare. */
    private static Cost measure(String what, int count, IntFunction<Runnable> prepare) {
        List<Cost> costs =
                IntStream.range(0, count).mapToObj(i -> cost(prepare.apply(i))).toList();
        double[] clock = costs.stream().mapToDouble(Cost::clock).sorted().toArray();
        double[] processor =
                costs.stream().mapToDouble(Cost::processor).sorted().toArray();
        String line = "%-42s median %8.2f ms (processor %8.2f), worst %8.2f ms (processor %8.2f)%n";
        System.out.printf(
                Locale.ROOT,
                line,
                what,
                clock[count / 2],
                processor[count / 2],
                clock[count - 1],
                processor[count - 1]);
        return new Cost(clock[count / 2], processor[0]);
    }

    private static Runnable opening(Lens lens, int seed) {
        List<TimelineSegment> segments = play(seed).segments();
        return () -> open(lens, segments);
    }

    private static long usedBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @Test
    void meetsItsTargets() {

        Lens lens = new Lens();
        measure(
                "warm-up, in the background",
                1,
                i -> () -> lens.warmUp(
                                new MapLevelRunner(FIRST_LEVEL, 0).world().save())
                        .join());
        Cost first = measure("first opening", 1, i -> opening(lens, 1));
        Cost later = measure("later openings, each on a new history", 30, i -> opening(lens, 2 + i));
        measure("all the events of a new 20 s", 10, i -> lens.open(play(50 + i).segments())::events);

        TraceCursor cursor = open(lens, play(1).segments());
        Cost step = measure("a step, with its diagram and stack", 1_000, i -> () -> {
            TraceCursor moved =
                    new TraceCursor(cursor.trace(), i % cursor.trace().steps().size()).into(TraceCursor.StepSize.LINE);
            assertThat(moved.arrows().size())
                    .isGreaterThanOrEqualTo(moved.call().depth() + 1);
        });
        reportWatching(lens);
        measure("opening a lens that was never warmed up", 1, i -> opening(new Lens(), 1));
        long growth = growthOverManyOpenings(lens);

        System.out.printf(Locale.ROOT, "heap after %d openings: %+d KiB%n", OPENINGS, growth / 1024);

        assertThat(first.clock()).isLessThan(250);
        assertThat(later.clock()).isLessThan(50);
        assertThat(step.clock()).isLessThan(1_000.0 / TickRate.PER_SECOND);
        assertThat(growth).isLessThan(1 << 20);
    }

    /**
     * A lens cannot be unloaded, and a JVM gets faster as it runs. So each side has processes of its own, in turn.
     * Two processes of one side differ by more than the target allows, which is why there are so many.
     */
    @Test
    void aClosedLensCostsATickNothing() throws IOException {
        double[] ratios = new double[PAIRS_OF_PROCESSES];
        for (int pair = 0; pair < ratios.length; pair++) {
            double without = inAProcess("without");
            double closed = inAProcess("closed");
            System.out.printf(
                    Locale.ROOT, "20 s of play: %.2f ms without a lens, %.2f ms with it closed%n", without, closed);
            ratios[pair] = closed / without;
        }
        double ratio = Arrays.stream(ratios).average().orElseThrow();
        double squares = Arrays.stream(ratios)
                .map(each -> (each - ratio) * (each - ratio))
                .sum();
        double error = Math.sqrt(squares / (ratios.length - 1) / ratios.length);
        System.out.printf(Locale.ROOT, "closed / without: %.3f, standard error %.3f%n", ratio, error);
        assertThat(ratio).isLessThan(1.03);
    }

    private static double inAProcess(String side) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), LensBenchmark.class.getName(), side)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return Double.parseDouble(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }

    /** Prints the least processor time that twenty seconds of play took, in milliseconds. */
    public static void main(String[] side) {
        Optional<Lens> lens = side[0].equals("closed") ? Optional.of(new Lens()) : Optional.empty();
        lens.ifPresent(used -> {
            used.warmUp(new MapLevelRunner(FIRST_LEVEL, 0).world().save()).join();
            open(used, play(1).segments());
        });
        System.out.println(IntStream.range(0, ROUNDS)
                .mapToDouble(i -> cost(() -> play(0)).processor())
                .min()
                .orElseThrow());
        Reference.reachabilityFence(lens);
    }

    private static void reportWatching(Lens lens) {
        RecordedGameFixture live = new RecordedGameFixture(new MapLevelRunner(FIRST_LEVEL, 0));
        SeededRandom random = new SeededRandom(0);
        LensLiveEventFinder finder = lens.watchFrom(0);
        measure("watching a step", STEPS, i -> {
            List<TimelineSegment> segments = live.pressRandomButtons(random, 1).segments();
            return () -> finder.findNewEvents(segments);
        });
    }

    /** Each opening is on another history than the one before, so the lens can reuse nothing. */
    private static long growthOverManyOpenings(Lens lens) {
        List<List<TimelineSegment>> histories = List.of(play(1).segments(), play(2).segments());
        histories.forEach(history -> open(lens, history));
        long before = usedBytes();
        IntStream.range(0, OPENINGS).forEach(i -> open(lens, histories.get(i % 2)));
        long growth = usedBytes() - before;
        // The lens must still be alive when the heap is measured.
        open(lens, histories.get(0));
        return growth;
    }
}
