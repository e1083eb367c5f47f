package patternkeep.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import patternkeep.io.UserFileReader;
import patternkeep.level.Level;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.PlayHistory;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.MapLevelRunner;

/**
 * A recorded play, and the point that has been reached in watching it. Snapshots are unpacked as they are reached, so
 * any method that moves may throw {@link BadInput}.
 */
public final class Replay implements PlayHistory {
    private final Recording recording;
    private final MapLevelRunner mapRunner;
    private @Nullable Level level;
    private int position;

    private Replay(Recording recording) {
        this.recording = recording;
        this.mapRunner = recording.segmentAt(0).keyframe().restoreRunner();
    }

    /** Throws {@link BadInput} for a file that is missing, damaged, foreign or from a newer game. */
    public static Replay open(Path file) {
        try {
            return of(Recording.read(file));
        } catch (IOException e) {
            throw UserFileReader.readError(file.toString(), e);
        }
    }

    public static Replay of(Recording recording) {
        if (recording.isClosed() && recording.endDamage().isPresent()) {
            throw recording.endDamage().get();
        }
        return new Replay(recording);
    }

    /** The level as it was when it was played. It is read when first asked for: a check needs none of it. */
    public Level level() {
        if (level == null) {
            level = recording.level();
        }
        return level;
    }

    /** What to draw and listen to. It stays the same object; its world does not. */
    public MapLevelRunner mapRunner() {
        return mapRunner;
    }

    public int length() {
        return recording.length();
    }

    /** False if the game was cut off, or is still running. */
    public boolean isFinished() {
        return recording.isClosed();
    }

    /** If so, the commands may lead elsewhere today, and each snapshot puts the world right again. */
    public boolean hasOtherRules() {
        return recording.segments().stream().anyMatch(RecordedRunSegment::hasOtherRules);
    }

    public List<Command> commands(int step) {
        return recording.segmentAt(step).commands(step);
    }

    /**
     * Plays one step, with its events. At the end it does nothing.
     *
     * @return whether the world then jumped to a snapshot, so that a camera should cut
     */
    public boolean step() {
        if (position == length()) {
            return false;
        }
        RecordedRunSegment segment = recording.segmentAt(position);
        segment.keyframe().runGuarded(() -> {
            mapRunner.advance(segment.commands(position));
            return mapRunner;
        });
        position++;
        RecordedRunSegment next = recording.segmentAt(position);
        boolean jumps = next.firstStep() == position && !next.keyframe().matches(mapRunner.world());
        if (jumps) {
            seek(position);
        }
        return jumps;
    }

    /** Goes to a step, or to the nearer end, and announces nothing. */
    public void seek(int step) {
        int target = Math.max(0, Math.min(step, length()));
        RecordedRunSegment segment = recording.segmentAt(target);
        // On a quest of its own, so that nobody hears it, and a bad snapshot leaves the watched one as it was.
        MapLevelRunner rerun = segment.keyframe().restoreRunner();
        segment.keyframe().runGuarded(() -> {
            segment.stepsBefore(target).forEach(rerun::advance);
            mapRunner.resume(rerun.world().save());
            return mapRunner;
        });
        position = target;
    }

    /** Runs the whole play aside, and finds the first step that leaves another world than it did when recorded. */
    public OptionalInt firstDivergence() {
        return ReplayDivergenceFinder.firstDivergence(recording.segments());
    }

    /** Like {@link #firstDivergence}, but skips what was recorded under older rules, which is expected to differ. */
    public OptionalInt firstDivergenceUnderCurrentRules() {
        return ReplayDivergenceFinder.firstDivergence(recording.segments().stream()
                .filter(segment -> !segment.hasOtherRules())
                .toList());
    }

    /** The position: how many steps lie behind the world of {@link #mapRunner}. */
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
        int end = Math.min(toStep, position);
        return recording.segments().stream()
                .filter(segment -> Math.max(fromStep, segment.firstStep()) < Math.min(end, segment.end()))
                .map(segment -> new TimelineSegment(
                        segment.firstStep(), segment.keyframe().world(), segment.cause(), segment.stepsBefore(end)))
                .toList();
    }

    public Recording recording() {
        return recording;
    }
}
