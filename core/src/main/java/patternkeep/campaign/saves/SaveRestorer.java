package patternkeep.campaign.saves;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import patternkeep.io.BadInputException;
import patternkeep.io.UserFileReader;
import patternkeep.level.Level;
import patternkeep.replay.format.FighterHistory;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.Recording;
import patternkeep.replay.format.StoredKeyframe;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.history.ClassChangePolicy;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.usercode.CompiledUserCode;

/** Restores a save by running its last steps again. This also fills the timeline, so the player can rewind. */
final class SaveRestorer {
    private static final int MAX_HISTORY_BYTES = 16 * UserFileReader.MEBIBYTE;

    private final Recording recording;
    private final Level level;
    private final MapLevelRunner runner;
    private final RewindTimeline timeline;
    /** False if the commands now lead to a different world. The play then goes on from the last keyframe. */
    private final boolean exact;

    /** Present if the user's classes have changed since the save. Its own copy of them is never run. */
    private final Optional<ClassChangePolicy> classChanges;

    /** Throws {@link BadInputException} if the save is invalid. */
    SaveRestorer(Recording recording) {
        this.recording = recording;
        level = recording.level();
        runner = new MapLevelRunner(level.plan(), 0);
        RecordedRunSegment last = recording.segmentAt(recording.length());
        classChanges = last.code().isPartOf(CompiledUserCode.installed())
                ? Optional.empty()
                : Optional.of(new ClassChangePolicy(last.code().classDetails(), type -> false));
        Optional<RewindTimeline> rerun = canRunAgain(last) ? rerun(recentSegments()) : Optional.empty();
        exact = rerun.isPresent();
        timeline = rerun.orElseGet(() -> startAt(last));
    }

    private static boolean canRunAgain(RecordedRunSegment segment) {
        return !segment.hasOtherRules() && segment.code().isPartOf(CompiledUserCode.installed());
    }

    private List<RecordedRunSegment> recentSegments() {
        List<RecordedRunSegment> segments = recording.segments();
        int first = segments.size() - 1;
        long bytes = 0;
        while (first > 0 && segments.get(first).firstStep() > recording.length() - RewindTimeline.STEPS_KEPT) {
            RecordedRunSegment earlier = segments.get(first - 1);
            bytes += earlier.keyframe().unpackedSize();
            if (!canRunAgain(earlier) || bytes > MAX_HISTORY_BYTES) {
                break;
            }
            first--;
        }
        return segments.subList(first, segments.size());
    }

    private Optional<RewindTimeline> rerun(List<RecordedRunSegment> segments) {
        RewindTimeline history = startAt(segments.get(0));
        for (RecordedRunSegment segment : segments) {
            if (!segment.keyframe().runGuarded(() -> rerunSegment(segment, history))) {
                return Optional.empty();
            }
        }
        return Optional.of(history);
    }

    private boolean rerunSegment(RecordedRunSegment segment, RewindTimeline history) {
        if (segment.startsWithChange()) {
            restoreAndValidate(segment.keyframe());
            history.recordChange(segment.cause());
        } else if (segment.keyframe().matches(runner.world())) {
            history.takeKeyframe();
        } else {
            return false;
        }
        for (int step = segment.firstStep(); step < segment.end(); step++) {
            history.advance(segment.commands(step));
            if (segment.fingerprintDiffers(step, runner.world())) {
                return false;
            }
        }
        return true;
    }

    private RewindTimeline startAt(RecordedRunSegment segment) {
        segment.keyframe().runGuarded(() -> restoreAndValidate(segment.keyframe()));
        return new RewindTimeline(runner, segment.firstStep());
    }

    /** Also tries a retry and a restart, so that a bad checkpoint fails now and not during play. */
    private MapLevelRunner restoreAndValidate(StoredKeyframe keyframe) {
        LevelSnapshot stored = keyframe.levelSnapshot();
        LevelSnapshot snapshot =
                classChanges.map(policy -> MapLevelRunner.adapt(stored, policy)).orElse(stored);
        runner.resume(snapshot, List.of());
        runner.retry();
        keyframe.requireValid(runner);
        keyframe.requireValid(runner.restarted(0));
        runner.resume(snapshot, List.of());
        return keyframe.requireValid(runner);
    }

    PlaySession startSession(Path home, UnaryOperator<Level> nextLevel, Consumer<String> notices) {
        classChanges.map(ClassChangeNotices::of).ifPresent(lines -> lines.forEach(notices));
        FighterHistory history = recording.fighterHistory();
        if (recording.status().finished()) {
            Level next = nextLevel.apply(level);
            long seed = ThreadLocalRandom.current().nextLong();
            return PlaySession.begin(home, next, runner.followedBy(next.plan(), seed), history, notices);
        }
        PlaySession play = new PlaySession(home, level, runner, timeline, Optional.of(recording), history, notices);
        if (runner.world().outcome() == LevelOutcome.LOST) {
            play.retry();
        } else if (!exact) {
            play.recordChange("continue");
        }
        return play;
    }
}
