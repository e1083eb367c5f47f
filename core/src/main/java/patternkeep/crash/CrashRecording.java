package patternkeep.crash;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import patternkeep.io.BadInputException;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.format.CarriedCodeSelector;
import patternkeep.replay.format.RecordingWriter;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.replay.timeline.TimelineSegment;
import patternkeep.rules.commands.Command;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.runtime.UserCodeException;

/** Records the last steps before a crash by running them again. This also shows whether the error repeats. */
public final class CrashRecording {
    /** The cause of the last keyframe. It marks a crash recording, so that its error is not taken for file damage. */
    private static final String CRASH_CAUSE = "crash";

    private final Optional<Throwable> thrown;
    private final byte[] bytes;

    CrashRecording(CrashContext.RecentPlay play) {
        RecordingWriter writer =
                new RecordingWriter(play.level().title(), play.level().files());
        thrown = recordAgain(play.segments(), writer);
        bytes = writer.drainWithHeader(true);
    }

    private static Optional<Throwable> recordAgain(List<TimelineSegment> segments, RecordingWriter writer) {
        CarriedCodeSelector code = new CarriedCodeSelector(CompiledUserCode.installed());
        MapLevelRunner runner = MapLevelRunner.rerunFrom(segments.get(0).start());
        for (TimelineSegment segment : segments) {
            // Keeps the same world where possible, as the play did. The bug may be in state that no snapshot holds.
            boolean jumps = !segment.start().equals(runner.world().save());
            if (jumps) {
                runner = MapLevelRunner.rerunFrom(segment.start());
            }
            LevelSnapshot start = runner.snapshot();
            writer.add(
                    new RewindTimelineEntry.Keyframe(
                            start, jumps && segment.cause().isEmpty() ? "continue" : segment.cause()),
                    code.select(start));
            for (List<Command> commands : segment.steps()) {
                try {
                    runner.advance(commands);
                } catch (RuntimeException | Error thrownByRules) {
                    writer.add(new RewindTimelineEntry.Step(commands, 0));
                    writer.add(new RewindTimelineEntry.Keyframe(start, CRASH_CAUSE), code.select(start));
                    return Optional.of(thrownByRules);
                }
                writer.add(new RewindTimelineEntry.Step(commands, runner.world().fingerprint()));
            }
        }
        LevelSnapshot end = runner.snapshot();
        writer.add(new RewindTimelineEntry.Keyframe(end, CRASH_CAUSE), code.select(end));
        return Optional.empty();
    }

    /** What the rules threw when they ran again without observers. */
    Optional<Throwable> thrown() {
        return thrown;
    }

    byte[] toBytes() {
        return bytes;
    }

    public static boolean isCrashReplay(ReplayPlayback replay) {
        return replay.recording().segmentAt(replay.length()).cause().equals(CRASH_CAUSE);
    }

    /**
     * Throws the error again if the bug is still there. Otherwise returns the first step that diverges. The last step
     * is ignored, because it never finished and so has no recorded world.
     */
    public static OptionalInt runAgain(ReplayPlayback replay) {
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

    /** A replay reports any error of the rules as a damaged file. For a crash recording, this throws the real error. */
    public static void rethrowIfGameBug(ReplayPlayback replay, BadInputException error) {
        if (error instanceof UserCodeException) {
            return;
        }
        if (isCrashReplay(replay) && error.getCause() instanceof RuntimeException thrownByRules) {
            throw thrownByRules;
        }
        if (isCrashReplay(replay) && error.getCause() instanceof Error thrownByRules) {
            throw thrownByRules;
        }
    }
}
