package patternkeep.replay.timeline;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.rules.TickRate;
import patternkeep.rules.commands.Command;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.world.World;

/**
 * Plays a level and keeps its last 90 seconds for the rewind. It stores a snapshot, called a keyframe, every two
 * seconds, and the commands in between.
 */
@Role(pattern = MEMENTO, as = "caretaker")
public final class RewindTimeline implements RecentStepHistory {
    /** The cause of a change that gives the fighter back the keys that it took before a rewind. */
    public static final String KEYS_KEPT_CAUSE = "keys";

    public static final int STEPS_KEPT = 90 * TickRate.PER_SECOND;
    /** So a rewind never runs more than this many steps again. */
    static final int STEPS_PER_KEYFRAME = 2 * TickRate.PER_SECOND;

    private final LevelRunner levelRunner;
    private final Deque<MutableSegment> segments = new ArrayDeque<>();
    private final Subject<RewindTimelineEntry> entries = new Subject<>();
    /** True if a rewind left the fighter with keys that no keyframe holds yet. */
    private boolean keysKept;

    private @Nullable TimelineSegment failedSegment;

    /** A {@link TimelineSegment} whose steps can still be added and removed. */
    private record MutableSegment(int firstStep, LevelSnapshot start, String cause, List<List<Command>> steps) {
        int end() {
            return firstStep + steps.size();
        }

        List<List<Command>> stepsBefore(int step) {
            return List.copyOf(steps.subList(0, Math.min(step, end()) - firstStep));
        }
    }

    public RewindTimeline(LevelRunner levelRunner) {
        this(levelRunner, 0);
    }

    /** For a level that has already been played for {@code firstStep} steps. */
    public RewindTimeline(LevelRunner levelRunner, int firstStep) {
        this.levelRunner = levelRunner;
        segments.add(new MutableSegment(firstStep, levelRunner.snapshot(), "", new ArrayList<>()));
    }

    /** Plays and records one step. */
    public void advance(List<Command> commands) {
        recordKeptKeys();
        List<Command> step = List.copyOf(commands);
        int fingerprint = advanceOrKeepFailure(step);
        segments.getLast().steps().add(step);
        entries.announce(new RewindTimelineEntry.Step(step, fingerprint));
        if (segments.getLast().steps().size() == STEPS_PER_KEYFRAME) {
            takeKeyframe();
        }
    }

    /** Returns the fingerprint. Taking it throws if the tick left a field that cannot be saved. */
    private int advanceOrKeepFailure(List<Command> step) {
        failedSegment = null;
        try {
            levelRunner.advance(step);
            return levelRunner.world().fingerprint();
        } catch (RuntimeException | Error error) {
            MutableSegment segment = segments.getLast();
            List<List<Command>> steps = new ArrayList<>(segment.steps());
            steps.add(step);
            failedSegment =
                    new TimelineSegment(segment.firstStep(), segment.start().world(), segment.cause(), steps);
            throw error;
        }
    }

    /**
     * If the latest tick threw, the segment that ends with that tick. The timeline itself does not include the tick.
     */
    public Optional<TimelineSegment> failedSegment() {
        return Optional.ofNullable(failedSegment);
    }

    /** If the latest tick threw, replaces the half-updated world with the one before that tick. */
    public void rollBackFailedStep() {
        if (failedSegment != null) {
            restoreCurrentStep();
        }
    }

    /** Makes the world again from the history. That undoes whatever changed it and was not recorded. */
    public void restoreCurrentStep() {
        World before = levelRunner.world();
        levelRunner.resume(segments.getLast().start(), segments.getLast().steps());
        keysKept = keysKept && levelRunner.world().copyTakenKeysFrom(before);
        failedSegment = null;
    }

    /**
     * Call this after anything but {@link #advance} has changed the world. Of several calls in a row, the last counts.
     */
    public void recordChange(String cause) {
        if (cause.isEmpty()) {
            throw new IllegalArgumentException("a cut needs a cause");
        }
        beginSegment(cause);
    }

    /** Like {@link #recordChange}, for a change after which the earlier steps can no longer be run again. */
    public void recordChangeAndForgetPast(String cause) {
        recordChange(cause);
        while (segments.size() > 1) {
            segments.removeFirst();
        }
    }

    /** Does nothing if this step already has a keyframe, or if a tick threw and left the world half updated. */
    public void takeKeyframe() {
        recordKeptKeys();
        if (failedSegment == null && !segments.getLast().steps().isEmpty()) {
            beginSegment("");
        }
    }

    /** Delayed until the rewind ends. Otherwise a held rewind key would take a keyframe on every tick. */
    private void recordKeptKeys() {
        if (keysKept) {
            beginSegment(KEYS_KEPT_CAUSE);
        }
    }

    private void beginSegment(String cause) {
        keysKept = false;
        MutableSegment segment = new MutableSegment(currentStep(), levelRunner.snapshot(), cause, new ArrayList<>());
        if (segments.getLast().steps().isEmpty()) {
            segments.removeLast();
        }
        segments.add(segment);
        while (segments.getFirst().end() <= currentStep() - STEPS_KEPT) {
            segments.removeFirst();
        }
        entries.announce(new RewindTimelineEntry.Keyframe(segment.start(), cause));
    }

    /**
     * Goes back to a step, or as near to it as possible, and forgets the later steps. The fighter keeps the keys that
     * it took. The runner gets a new world, and announces no events.
     *
     * @return false if there is no earlier step
     */
    public boolean rewindTo(int step) {
        int target = Math.max(step, oldestStep());
        if (target >= currentStep()) {
            return false;
        }
        MutableSegment segment = segmentAt(target);
        World beforeRewind = levelRunner.world();
        // First, because a user's class may throw here. The timeline then stays as it is.
        levelRunner.resume(segment.start(), segment.stepsBefore(target));
        while (segments.getLast().firstStep() > target) {
            segments.removeLast();
        }
        segment.steps()
                .subList(target - segment.firstStep(), segment.steps().size())
                .clear();
        failedSegment = null;
        keysKept = levelRunner.world().copyTakenKeysFrom(beforeRewind);
        entries.announce(new RewindTimelineEntry.Rewind(target));
        return true;
    }

    private MutableSegment segmentAt(int step) {
        Iterator<MutableSegment> newestFirst = segments.descendingIterator();
        MutableSegment segment = newestFirst.next();
        while (segment.firstStep() > step) {
            segment = newestFirst.next();
        }
        return segment;
    }

    @Override
    public int currentStep() {
        return segments.getLast().end();
    }

    @Override
    public int oldestStep() {
        return segments.getFirst().firstStep();
    }

    @Override
    public List<TimelineSegment> segments(int fromStep, int toStep) {
        return segments.stream()
                .filter(segment -> Math.max(fromStep, segment.firstStep()) < Math.min(toStep, segment.end()))
                .map(segment -> new TimelineSegment(
                        segment.firstStep(), segment.start().world(), segment.cause(), segment.stepsBefore(toStep)))
                .toList();
    }

    public Subject<RewindTimelineEntry> entries() {
        return entries;
    }
}
