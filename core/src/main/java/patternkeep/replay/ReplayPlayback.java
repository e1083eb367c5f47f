package patternkeep.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.level.Level;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.RecentStepHistory;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.usercode.CompiledUserCode;

/**
 * Plays a recording back, and knows the current position in it. Keyframes are decompressed only when they are reached,
 * so any method that moves may throw {@link BadInputException}. It installs the code that the recording carries, until
 * it is closed.
 */
public final class ReplayPlayback implements RecentStepHistory, AutoCloseable {
    private final Recording recording;
    private final CarriedCodeInstaller code;
    private final MapLevelRunner runner;
    private @Nullable Level level;
    private int position;

    private ReplayPlayback(Recording recording, boolean trusted) {
        recording.requireCompleteIfClosed();
        this.recording = recording;
        this.code = new CarriedCodeInstaller(recording.fileName(), trusted);
        try {
            code.install(recording.segmentAt(0).code());
            this.runner = recording.segmentAt(0).keyframe().restoreRunner();
        } catch (RuntimeException e) {
            code.restoreOwnCode();
            throw e;
        }
    }

    /** Throws {@link BadInputException} if the file is missing, damaged, no recording, or from a newer game. */
    public static ReplayPlayback open(Path file) {
        return of(Recording.open(file));
    }

    /** Runs none of the code that the recording carries. A segment that needs it is an error. */
    public static ReplayPlayback of(Recording recording) {
        return new ReplayPlayback(recording, false);
    }

    /** Compiles and runs the carried code. Call it only if that is the user's own, or the user has agreed. */
    public static ReplayPlayback ofTrusted(Recording recording) {
        return new ReplayPlayback(recording, true);
    }

    /** Like {@link #ofTrusted}, but it also reads the level, and leaves the user's own code installed for now. */
    public static ReplayPlayback prepareTrusted(Recording recording) {
        try (ReplayPlayback replay = ofTrusted(recording)) {
            replay.level();
            return replay;
        }
    }

    /** Installs the classes of the current step. Every move does so too. */
    public void installCarriedCode() {
        if (code.install(recording.segmentAt(position).code())) {
            seek(position);
        }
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
        installCarriedCode();
        segment.keyframe().runGuarded(() -> {
            runner.advance(segment.commands(position));
            return runner;
        });
        position++;
        RecordedRunSegment next = recording.segmentAt(position);
        boolean jumps = next.firstStep() == position && !next.keyframe().matches(runner.world());
        if (code.install(next.code()) || jumps) {
            seek(position);
        }
        return jumps;
    }

    /** Goes to a step, or to the nearest one that exists. Announces no events. */
    public void seek(int step) {
        int target = Math.max(0, Math.min(step, length()));
        RecordedRunSegment segment = recording.segmentAt(target);
        code.install(segment.code());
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
        return ReplayDivergenceFinder.firstDivergence(recording.segments(), code);
    }

    /** Like {@link #firstDivergence}, but skips what was recorded under older rules, which is expected to differ. */
    public OptionalInt firstDivergenceUnderCurrentRules() {
        return ReplayDivergenceFinder.firstDivergence(
                recording.segments().stream()
                        .filter(segment -> !segment.hasOtherRules())
                        .toList(),
                code);
    }

    /** How many steps led to the world of {@link #mapRunner}. */
    @Override
    public int currentStep() {
        return position;
    }

    /** The steps before a reload were played by other classes than those that are installed now. */
    @Override
    public int oldestStep() {
        return recording.firstStepPlayedWith(CompiledUserCode.installed(), position);
    }

    @Override
    public List<TimelineSegment> segments(int fromStep, int toStep) {
        return recording.segments(Math.max(fromStep, oldestStep()), Math.min(toStep, position));
    }

    public Recording recording() {
        return recording;
    }

    /** Installs the user's own code again. A later move installs the carried code once more. */
    @Override
    public void close() {
        code.restoreOwnCode();
    }
}
