package patternkeep.replay.timeline;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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

/** Plays a course and keeps its recent past: a memento every two seconds, and the commands in between. */
@Role(pattern = MEMENTO, as = "caretaker")
public final class Timeline implements PlayHistory {
    /** The cause of the cut with which keys come back in time. */
    public static final String KEYS_KEPT_CAUSE = "keys";

    public static final int STEPS_KEPT = 90 * TickRate.PER_SECOND;
    /** Going to any step runs at most this many again. */
    static final int STEPS_PER_KEYFRAME = 2 * TickRate.PER_SECOND;

    private final LevelRunner levelRunner;
    private final Deque<MutableSegment> segments = new ArrayDeque<>();
    private final Subject<TimelineEntry> entries = new Subject<>();
    /** A rewind has left the world with keys that the recorded past lacks. */
    private boolean keysKept;

    private @Nullable TimelineSegment failedSegment;

    /** A stretch that can still grow or shrink. */
    private record MutableSegment(int firstStep, LevelSnapshot start, String cause, List<List<Command>> steps) {
        int end() {
            return firstStep + steps.size();
        }

        List<List<Command>> stepsBefore(int step) {
            return List.copyOf(steps.subList(0, Math.min(step, end()) - firstStep));
        }
    }

    public Timeline(LevelRunner levelRunner) {
        this(levelRunner, 0);
    }

    /** For a course that has already been played for some steps. */
    public Timeline(LevelRunner levelRunner, int firstStep) {
        this.levelRunner = levelRunner;
        segments.add(new MutableSegment(firstStep, levelRunner.snapshot(), "", new ArrayList<>()));
    }

    /** Plays and records one step. */
    public void advance(List<Command> commands) {
        recordKeptKeys();
        List<Command> step = List.copyOf(commands);
        advanceOrKeepFailure(step);
        segments.getLast().steps().add(step);
        entries.announce(new TimelineEntry.Step(step, levelRunner.world().fingerprint()));
        if (segments.getLast().steps().size() == STEPS_PER_KEYFRAME) {
            takeKeyframe();
        }
    }

    private void advanceOrKeepFailure(List<Command> step) {
        failedSegment = null;
        try {
            levelRunner.advance(step);
        } catch (RuntimeException | Error fault) {
            MutableSegment segment = segments.getLast();
            List<List<Command>> steps = new ArrayList<>(segment.steps());
            steps.add(step);
            failedSegment =
                    new TimelineSegment(segment.firstStep(), segment.start().world(), segment.cause(), steps);
            throw fault;
        }
    }

    /** If the latest tick threw: the stretch that ends with it. That tick is no part of the recorded past. */
    public Optional<TimelineSegment> failedSegment() {
        return Optional.ofNullable(failedSegment);
    }

    /** Call this after anything but {@link #advance} has changed the world. Of several in a row, the last counts. */
    public void recordChange(String cause) {
        if (cause.isEmpty()) {
            throw new IllegalArgumentException("a cut needs a cause");
        }
        beginSegment(cause);
    }

    /** Takes a keyframe now, unless this step has one, or a tick that threw has left half a world. */
    public void takeKeyframe() {
        recordKeptKeys();
        if (failedSegment == null && !segments.getLast().steps().isEmpty()) {
            beginSegment("");
        }
    }

    /** Not at once: a held rewind would write a keyframe on every tick. */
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
        entries.announce(new TimelineEntry.Keyframe(segment.start(), cause));
    }

    /**
     * Goes back to a step, or as near as it can, and forgets what came after, all but the keys taken. The course announces nothing, and has a
     * new world afterwards.
     *
     * @return false if there was no way back
     */
    public boolean rewindTo(int step) {
        int target = Math.max(step, oldestStep());
        if (target >= currentStep()) {
            return false;
        }
        while (segments.getLast().firstStep() > target) {
            segments.removeLast();
        }
        MutableSegment segment = segments.getLast();
        segment.steps()
                .subList(target - segment.firstStep(), segment.steps().size())
                .clear();
        World beforeRewind = levelRunner.world();
        levelRunner.resume(segment.start(), segment.steps());
        keysKept = levelRunner.world().copyTakenKeysFrom(beforeRewind);
        entries.announce(new TimelineEntry.Rewind(target));
        return true;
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

    public Subject<TimelineEntry> entries() {
        return entries;
    }
}
