package patternkeep.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.io.UserFileReader;
import patternkeep.level.Level;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.RecentStepHistory;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.MapLevelRunner;

/**
 * Plays a recording back, and knows the current position in it. Keyframes are decompressed only when they are reached,
 * so any method that moves may throw {@link BadInputException}.
 */
public final class ReplayPlayback implements RecentStepHistory {
    private final Recording recording;
    private final MapLevelRunner runner;
    private @Nullable Level level;
    private int position;

    private ReplayPlayback(Recording recording) {
        this.recording = recording;
        this.runner = recording.segmentAt(0).keyframe().restoreRunner();
    }

    /** Throws {@link BadInputException} if the file is missing, damaged, no recording, or from a newer game. */
    public static ReplayPlayback open(Path file) {
        try {
            return of(Recording.read(file));
        } catch (IOException e) {
            throw UserFileReader.readError(file.toString(), e);
        }
    }

    public static ReplayPlayback of(Recording recording) {
        if (recording.isClosed() && recording.endDamage().isPresent()) {
            throw recording.endDamage().get();
        }
        return new ReplayPlayback(recording);
    }

    /** The level as it was played. It is read on first use, because checking a replay does not need it. */
    public Level level() {
        if (level == null) {
            level = recording.level();
        }
        return level;
    }

    /** The runner to draw and listen to. It is always the same object, but a seek replaces its world. */
    public MapLevelRunner mapRunner() {
        return runner;
    }

    public int length() {
        return recording.length();
    }

    /** False if the game was killed or is still running. */
    public boolean isFinished() {
        return recording.isClosed();
    }

    /** If true, the commands may now lead to a different world. Each keyframe then corrects it. */
    public boolean hasOtherRules() {
        return recording.segments().stream().anyMatch(RecordedRunSegment::hasOtherRules);
    }

    public List<Command> commands(int step) {
        return recording.segmentAt(step).commands(step);
    }

    /**
     * Plays one step, and announces its events. Does nothing at the end.
     *
     * @return true if the world then jumped to a keyframe, so the camera should jump too
     */
    public boolean step() {
        if (position == length()) {
            return false;
        }
        RecordedRunSegment segment = recording.segmentAt(position);
        segment.keyframe().runGuarded(() -> {
            runner.advance(segment.commands(position));
            return runner;
        });
        position++;
        RecordedRunSegment next = recording.segmentAt(position);
        boolean jumps = next.firstStep() == position && !next.keyframe().matches(runner.world());
        if (jumps) {
            seek(position);
        }
        return jumps;
    }

    /** Goes to a step, or to the nearest one that exists. Announces no events. */
    public void seek(int step) {
        int target = Math.max(0, Math.min(step, length()));
        RecordedRunSegment segment = recording.segmentAt(target);
        // A separate runner has no observers, and a damaged keyframe cannot spoil the world on the screen.
        MapLevelRunner rerun = segment.keyframe().restoreRunner();
        segment.keyframe().runGuarded(() -> {
            segment.stepsBefore(target).forEach(rerun::advance);
            runner.resume(rerun.world().save());
            return runner;
        });
        position = target;
    }

    /** Runs the whole recording separately, and returns the first step whose world differs from the recorded one. */
    public OptionalInt firstDivergence() {
        return ReplayDivergenceFinder.firstDivergence(recording.segments());
    }

    /** Like {@link #firstDivergence}, but skips what was recorded under older rules, which is expected to differ. */
    public OptionalInt firstDivergenceUnderCurrentRules() {
        return ReplayDivergenceFinder.firstDivergence(recording.segments().stream()
                .filter(segment -> !segment.hasOtherRules())
                .toList());
    }

    /** How many steps led to the world of {@link #mapRunner}. */
    @Override
    public int currentStep() {
        return position;
    }

    @Override
    public int oldestStep() {
        return 0;
    }

    @Override
    public List<TimelineSegment> segments(int fromStep, int toStep) {
        return recording.segments(fromStep, Math.min(toStep, position));
    }

    public Recording recording() {
        return recording;
    }
}
