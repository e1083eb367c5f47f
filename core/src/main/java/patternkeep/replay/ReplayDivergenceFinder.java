package patternkeep.replay;

import java.util.OptionalInt;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.Recording;
import patternkeep.rules.levels.MapLevelRunner;

/** Runs a tape from its start, and compares steps with their checks and keyframes byte for byte. */
final class ReplayDivergenceFinder {
    /** A fingerprint costs as much as a tick, and a divergence hardly ever heals this fast. */
    private static final int QUICK_STRIDE = 4;

    private final int stride;
    private MapLevelRunner mapRunner;

    private ReplayDivergenceFinder(Recording recording, int stride) {
        this.stride = stride;
        this.mapRunner = recording.segmentAt(0).keyframe().restoreQuest();
    }

    /** A quick run tells whether anything is wrong. Only then does a second one look at every step. */
    static OptionalInt firstDivergence(Recording recording) {
        OptionalInt any = new ReplayDivergenceFinder(recording, QUICK_STRIDE).run(recording);
        return any.isPresent() ? new ReplayDivergenceFinder(recording, 1).run(recording) : any;
    }

    private OptionalInt run(Recording recording) {
        for (RecordedRunSegment segment : recording.segments()) {
            OptionalInt found = segment.keyframe().runGuarded(() -> divergenceIn(segment));
            if (found.isPresent()) {
                return found;
            }
        }
        return OptionalInt.empty();
    }

    private OptionalInt divergenceIn(RecordedRunSegment segment) {
        if (segment.startsWithChange()) {
            mapRunner = segment.keyframe().restoreQuest();
        } else if (segment.firstStep() > 0
                && !segment.keyframe().world().equals(mapRunner.world().save())) {
            // This throws if the keyframe is no world at all, which is damage and not a divergence.
            segment.keyframe().restoreQuest();
            return OptionalInt.of(segment.firstStep() - 1);
        }
        for (int step = segment.firstStep(); step < segment.end(); step++) {
            mapRunner.advance(segment.commands(step));
            // Counted from the end, so that the last step before a cut is always looked at.
            boolean isChecked = (segment.end() - 1 - step) % stride == 0;
            if (isChecked && !segment.matchesFingerprint(step, mapRunner.world())) {
                return OptionalInt.of(step);
            }
        }
        return OptionalInt.empty();
    }
}
