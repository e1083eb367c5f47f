package patternkeep.crash;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.level.Level;
import patternkeep.replay.Replay;
import patternkeep.replay.saves.PlaySession;
import patternkeep.replay.timeline.Timeline;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.TickRate;

/** Knows what the game was last doing, in case it crashes. It copies nothing until then. Any thread may use it. */
public final class CrashContextTracker implements Consumer<String> {
    private static final int LINES_KEPT = 60;
    private static final int STEPS_KEPT = 30 * TickRate.PER_SECOND;

    /** The replay holds the ticks and their events, and the place of each button is of no use. */
    private static final List<String> IGNORED_PREFIXES = List.of("tick ", "event ", "control ");

    private final Deque<String> logLines = new ArrayDeque<>();

    /** By thread, since the title's bot plays on one of its own. */
    private final Map<Thread, Supplier<PlayBeforeCrash>> recentPlayByThread = new WeakHashMap<>();

    private @Nullable PlaySession session;

    /** Takes a line of the game's log. */
    @Override
    public synchronized void accept(String line) {
        if (IGNORED_PREFIXES.stream().noneMatch(line::startsWith)) {
            logLines.add(line);
        }
        if (logLines.size() > LINES_KEPT) {
            logLines.remove();
        }
    }

    /** From now on, this is what the calling thread plays. */
    public void track(Level level, Timeline timeline) {
        setRecentPlay(() -> {
            Optional<TimelineSegment> failedSegment = timeline.failedSegment();
            int end = failedSegment.map(TimelineSegment::firstStep).orElse(timeline.currentStep());
            List<TimelineSegment> segments = new ArrayList<>(timeline.segments(end - STEPS_KEPT, end));
            failedSegment.ifPresent(segments::add);
            return new PlayBeforeCrash(level, segments);
        });
    }

    public synchronized void track(PlaySession saved) {
        session = saved;
        track(saved.level(), saved.timeline());
    }

    public void track(Replay replay) {
        setRecentPlay(() -> {
            // One step past the position, which stays behind a step that threw.
            int end = Math.min(replay.currentStep() + 1, replay.length());
            List<TimelineSegment> segments = replay.recording().segments().stream()
                    .filter(segment -> segment.firstStep() < end && segment.end() > end - STEPS_KEPT)
                    .map(segment -> new TimelineSegment(
                            segment.firstStep(), segment.keyframe().world(), segment.cause(), segment.stepsBefore(end)))
                    .toList();
            return new PlayBeforeCrash(replay.level(), segments);
        });
    }

    private synchronized void setRecentPlay(Supplier<PlayBeforeCrash> supplier) {
        recentPlayByThread.put(Thread.currentThread(), supplier);
    }

    /** If the thread that failed played nothing, the footage is that of the calling thread. */
    public synchronized CrashContext contextOf(Thread failed) {
        Optional<PlayBeforeCrash> recentPlay = Optional.ofNullable(recentPlayByThread.get(failed))
                .or(() -> Optional.ofNullable(recentPlayByThread.get(Thread.currentThread())))
                .flatMap(supplier -> BestEffort.get(supplier))
                .filter(found -> !found.segments().isEmpty());
        return new CrashContext(List.copyOf(logLines), recentPlay);
    }

    /** Ends the play that is being saved, if there is one. Take the evidence first. */
    public synchronized void closeSession() {
        if (session != null) {
            BestEffort.run(session::closeAfterCrash);
        }
    }
}
