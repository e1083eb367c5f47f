package patternkeep.crash;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import patternkeep.io.BadInputException;
import patternkeep.replay.Replay;
import patternkeep.replay.format.RecordingWriter;
import patternkeep.replay.timeline.TimelineEntry;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.levels.MapLevelRunner;

/** The replay of a crash. It is made by playing the footage again, which also shows whether the error comes back. */
public final class CrashRecording {
    /** The cause of the last keyframe. It tells such a tape from one whose snapshots are damaged. */
    private static final String CRASH_CAUSE = "crash";

    private final RecordingWriter writer;
    private final Optional<Throwable> thrown;

    CrashRecording(PlayBeforeCrash recentPlay) {
        writer = new RecordingWriter(
                recentPlay.level().title(), recentPlay.level().files());
        thrown = recordAgain(recentPlay.segments());
    }

    private Optional<Throwable> recordAgain(List<TimelineSegment> segments) {
        MapLevelRunner mapRunner = MapLevelRunner.rerunFrom(segments.get(0).start());
        for (TimelineSegment segment : segments) {
            // The world carries on where it can, as it did in play: a fault may lie in what no snapshot holds.
            boolean jumps = !segment.start().equals(mapRunner.world().save());
            if (jumps) {
                mapRunner = MapLevelRunner.rerunFrom(segment.start());
            }
            LevelSnapshot start = mapRunner.snapshot();
            writer.add(new TimelineEntry.Keyframe(
                    start, jumps && segment.cause().isEmpty() ? "continue" : segment.cause()));
            for (List<Command> commands : segment.steps()) {
                try {
                    mapRunner.advance(commands);
                } catch (RuntimeException | Error fault) {
                    writer.add(new TimelineEntry.Step(commands, 0));
                    writer.add(new TimelineEntry.Keyframe(start, CRASH_CAUSE));
                    return Optional.of(fault);
                }
                writer.add(new TimelineEntry.Step(commands, mapRunner.world().fingerprint()));
            }
        }
        writer.add(new TimelineEntry.Keyframe(mapRunner.snapshot(), CRASH_CAUSE));
        return Optional.empty();
    }

    /** What the rules alone threw, with nobody watching. */
    Optional<Throwable> thrown() {
        return thrown;
    }

    /** Call it once. */
    byte[] toBytes() {
        return writer.drainWithHeader(true);
    }

    public static boolean isCrashReplay(Replay replay) {
        return replay.recording().segmentAt(replay.length()).cause().equals(CRASH_CAUSE);
    }

    /**
     * Throws the error again, if the rules still have it. If not, it gives the first step that diverges, leaving out the
     * last: a tick that never finished left no world to compare.
     */
    public static OptionalInt runAgain(Replay replay) {
        try {
            return replay.firstDivergence().stream()
                    .filter(step -> step < replay.length() - 1)
                    .filter(step -> !replay.recording().segmentAt(step).hasOtherRules())
                    .findFirst();
        } catch (BadInputException error) {
            rethrowIfGameBug(replay, error);
            throw error;
        }
    }

    /** A replay blames its file for whatever the rules throw. For the replay of a crash, the game is to blame. */
    public static void rethrowIfGameBug(Replay replay, BadInputException error) {
        if (isCrashReplay(replay) && error.getCause() instanceof RuntimeException fault) {
            throw fault;
        }
        if (isCrashReplay(replay) && error.getCause() instanceof Error fault) {
            throw fault;
        }
    }
}
