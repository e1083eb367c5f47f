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
import patternkeep.campaign.saves.PlaySession;
import patternkeep.crash.CrashContext.RecentPlay;
import patternkeep.level.Level;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.TickRate;

/** Remembers what the game is doing, for a crash report. It copies no history until it is asked. Thread-safe. */
public final class CrashContextTracker implements Consumer<String> {
    private static final int LINES_KEPT = 60;
    private static final int STEPS_KEPT = 30 * TickRate.PER_SECOND;

    /** The replay already holds ticks and events, and the positions of buttons do not help. */
    private static final List<String> IGNORED_PREFIXES = List.of("tick ", "event ", "control ");

    private final Deque<String> logLines = new ArrayDeque<>();

    /** One for each thread, because the bot on the title screen plays on its own thread. */
    private final Map<Thread, Supplier<RecentPlay>> recentPlayByThread = new WeakHashMap<>();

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

    /** Notes that the calling thread now plays this timeline. */
    public void track(Level level, RewindTimeline timeline) {
        setRecentPlay(() -> {
            Optional<TimelineSegment> failedSegment = timeline.failedSegment();
            int end = failedSegment.map(TimelineSegment::firstStep).orElse(timeline.currentStep());
            List<TimelineSegment> segments = new ArrayList<>(timeline.segments(end - STEPS_KEPT, end));
            failedSegment.ifPresent(segments::add);
            return new RecentPlay(level, segments);
        });
    }

    public synchronized void track(PlaySession saved) {
        session = saved;
        track(saved.level(), saved.timeline());
    }

    public void track(ReplayPlayback replay) {
        setRecentPlay(() -> {
            // Includes the next step, because the position does not move past a step that threw.
            int end = Math.min(replay.currentStep() + 1, replay.length());
            return new RecentPlay(
                    replay.level(), replay.recording().segments(Math.max(end - STEPS_KEPT, replay.oldestStep()), end));
        });
    }

    private synchronized void setRecentPlay(Supplier<RecentPlay> supplier) {
        recentPlayByThread.put(Thread.currentThread(), supplier);
    }

    /** If the failed thread played no level, this uses the play of the calling thread. */
    public synchronized CrashContext contextOf(Thread failed) {
        Optional<RecentPlay> recentPlay = Optional.ofNullable(recentPlayByThread.get(failed))
                .or(() -> Optional.ofNullable(recentPlayByThread.get(Thread.currentThread())))
                .flatMap(supplier -> BestEffort.get(supplier))
                .filter(found -> !found.segments().isEmpty());
        return new CrashContext(List.copyOf(logLines), recentPlay);
    }

    /** Closes the play that is being saved, if any. Call {@link #contextOf} first. */
    public synchronized void closeSession() {
        if (session != null) {
            BestEffort.run(session::closeAfterCrash);
        }
    }
}
