package patternkeep.campaign.saves;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.replay.ReplayFolder;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.timeline.RandomInputPlayer;
import patternkeep.rules.TickRate;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;

/** Measures rewind, replays and saves on level 1, with the aim moving on every tick. */
public final class RecordingBenchmark {
    private static final int MINUTE = 60 * TickRate.PER_SECOND;

    private RecordingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path home = Files.createTempDirectory("time-benchmark");
        Level level = LevelLoader.open("1");
        Path file = record(home, level);
        printFigure("ten minutes of replay", Files.size(file) / 1e3, "kB", "under 500");
        measureReplay(file);
        long start = System.nanoTime();
        SaveLoader saves = new SaveLoader(home, System.err::println);
        ContinueOffer offer = saves.findOffer().orElseThrow();
        printFigure("the offer of Continue", millisSince(start), "ms", "none");
        start = System.nanoTime();
        try (PlaySession play = saves.resume(offer, same -> same).orElseThrow()) {
            printFigure("Continue", millisSince(start), "ms", "none");
            report(
                    "one step of rewind",
                    time(MINUTE, () -> play.timeline().rewindTo(play.timeline().currentStep() - 1)));
        }
        measureMemory(home, level);
        try (Stream<Path> files = Files.walk(home)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private static Path record(Path home, Level level) {
        try (PlaySession play =
                PlaySession.begin(home, level, new MapLevelRunner(level.plan(), 1), System.err::println)) {
            report("a recorded tick", time(10 * MINUTE, player(play)));
        }
        return new ReplayFolder(home).last();
    }

    private static Runnable player(PlaySession play) {
        RandomInputPlayer randomPlayer = new RandomInputPlayer(1);
        Random random = new Random(1);
        return () -> {
            List<Command> commands = new ArrayList<>(randomPlayer.nextCommands());
            commands.add(new AimAtCommand(random.nextInt(360)));
            play.timeline().advance(commands);
            if (play.mapRunner().world().outcome() != LevelOutcome.PLAYING) {
                play.retry();
            }
        };
    }

    private static void measureReplay(Path file) {
        double[] runs = time(
                5,
                () -> ReplayPlayback.open(file).firstDivergence().ifPresent(tick -> {
                    throw new IllegalStateException("the replay diverges at tick " + tick);
                }));
        printFigure("headless replay, median of 5", 600_000 / runs[2], "x real time", "at least 1000");
        ReplayPlayback replay = ReplayPlayback.open(file);
        Random random = new Random(2);
        report("a seek", time(1000, () -> replay.seek(random.nextInt(replay.length()))));
    }

    private static void measureMemory(Path home, Level level) {
        double before = heapMegabytes();
        try (PlaySession play =
                PlaySession.begin(home, level, new MapLevelRunner(level.plan(), 1), System.err::println)) {
            Runnable player = player(play);
            for (int minute = 1; minute <= 60; minute++) {
                IntStream.range(0, MINUTE).forEach(step -> player.run());
                if (minute == 1 || minute == 10 || minute == 60) {
                    String target = minute == 60 ? "as at 10" : "under 16";
                    printFigure("memory after " + minute + " min", heapMegabytes() - before, "MB", target);
                }
            }
        }
    }

    private static double heapMegabytes() {
        // This plays faster than real time, so give the recorder time to catch up.
        LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    /** Milliseconds, sorted. */
    private static double[] time(int count, Runnable work) {
        double[] millis = new double[count];
        for (int run = 0; run < count; run++) {
            long start = System.nanoTime();
            work.run();
            millis[run] = millisSince(start);
        }
        Arrays.sort(millis);
        return millis;
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void report(String what, double[] millis) {
        printFigure(what + ", median", millis[millis.length / 2], "ms", "under 16");
        printFigure(what + ", 99th percentile", millis[millis.length * 99 / 100], "ms", "under 16");
        printFigure(what + ", worst", millis[millis.length - 1], "ms", "under 16");
    }

    private static void printFigure(String what, double value, String unit, String target) {
        System.out.printf(Locale.ROOT, "%-40s %10.3f %-12s target: %s%n", what, value, unit, target);
    }
}
