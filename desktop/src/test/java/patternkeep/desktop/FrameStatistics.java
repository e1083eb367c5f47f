package patternkeep.desktop;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.TickRate;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;

/** The figures of one fight: the time of each frame, and the bytes that were allocated meanwhile. */
final class FrameStatistics {
    /** Not measured: the level's title, and the first use of its sounds, fonts and panels. */
    static final int WARM_UP_FRAMES = 3 * TickRate.PER_SECOND;

    static final int FRAMES = 15 * TickRate.PER_SECOND;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final double[] millis = new double[FRAMES];
    private final long[] bytes = new long[FRAMES];
    private int frame;
    private long lastNanos;
    private long lastBytes;
    private long recorderBytes;

    int frame() {
        return frame;
    }

    /** From one call to the next, so libGDX's polling, sound and swapping of buffers count too. */
    void endFrame() {
        int counted = frame++ - WARM_UP_FRAMES;
        if (counted >= 0) {
            millis[counted] = (System.nanoTime() - lastNanos) / 1e6;
            bytes[counted] = THREADS.getCurrentThreadAllocatedBytes() - lastBytes;
        }
        if (frame == WARM_UP_FRAMES || isOver()) {
            recorderBytes = allocatedByTheRecorder() - recorderBytes;
        }
        lastBytes = THREADS.getCurrentThreadAllocatedBytes();
        lastNanos = System.nanoTime();
    }

    boolean isOver() {
        return frame == WARM_UP_FRAMES + FRAMES;
    }

    private static long allocatedByTheRecorder() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("recorder"))
                .max(Comparator.comparingLong(Thread::getId))
                .map(thread -> THREADS.getThreadAllocatedBytes(thread.getId()))
                .orElseThrow();
    }

    /** Uses the fight's replay to check that it ran as planned, and to measure the timeline's share of the bytes. */
    String report(Path file) {
        ReplayPlayback replay = ReplayPlayback.open(file);
        List<List<Command>> steps =
                IntStream.range(0, replay.length()).mapToObj(replay::commands).toList();
        MapLevelRunner bare = replay.mapRunner();
        long withoutHistory = allocatedBy(bare::advance, steps);
        long history =
                allocatedBy(new RewindTimeline(ReplayPlayback.open(file).mapRunner())::advance, steps) - withoutHistory;
        if (steps.size() != frame || bare.world().outcome() != LevelOutcome.PLAYING) {
            throw new IllegalStateException(steps.size() + " ticks in " + frame + " frames, "
                    + bare.world().outcome());
        }
        Arrays.sort(millis);
        Arrays.sort(bytes);
        return String.format(
                Locale.ROOT,
                "ms: median %.1f, 99th percentile %.1f | mean bytes a frame: history aside %d, the timeline %d,"
                        + " the recorder's thread %d | most bytes in a frame %d | %d shots fired",
                millis[FRAMES / 2],
                millis[FRAMES * 99 / 100],
                (Arrays.stream(bytes).sum() - history) / FRAMES,
                history / FRAMES,
                recorderBytes / FRAMES,
                bytes[FRAMES - 1],
                bare.world().roster().all().stream()
                        .mapToLong(it -> it.trigger().launchedCount())
                        .sum());
    }

    private static long allocatedBy(Consumer<List<Command>> play, List<List<Command>> steps) {
        steps.subList(0, WARM_UP_FRAMES).forEach(play);
        long before = THREADS.getCurrentThreadAllocatedBytes();
        steps.subList(WARM_UP_FRAMES, steps.size()).forEach(play);
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
}
