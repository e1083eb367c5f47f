package patternkeep.replay;

import java.util.List;
import java.util.OptionalInt;
import patternkeep.replay.format.RecordedRunSegment;
import patternkeep.replay.format.StoredKeyframe;
import patternkeep.rules.levels.MapLevelRunner;

/** Runs recorded commands again, and finds the first step after which the world differs from the recorded one. */
final class ReplayDivergenceFinder {
    /** The first pass checks only every fourth step, because a fingerprint costs as much as a tick. */
    private static final int FIRST_PASS_INTERVAL = 4;

    private final int interval;
    private final CarriedCodeInstaller code;
    private MapLevelRunner runner;
    private int currentStep;

    private ReplayDivergenceFinder(RecordedRunSegment first, int interval, CarriedCodeInstaller code) {
        this.interval = interval;
        this.code = code;
        code.install(first.code());
        this.runner = first.keyframe().restoreRunner();
        this.currentStep = first.firstStep();
    }

    /** The segments may have gaps between them. If the first pass finds anything, a second checks every step. */
    static OptionalInt firstDivergence(List<RecordedRunSegment> segments, CarriedCodeInstaller code) {
        if (segments.isEmpty()) {
            return OptionalInt.empty();
        }
        OptionalInt any = new ReplayDivergenceFinder(segments.get(0), FIRST_PASS_INTERVAL, code).run(segments);
        return any.isPresent() ? new ReplayDivergenceFinder(segments.get(0), 1, code).run(segments) : any;
    }

    private OptionalInt run(List<RecordedRunSegment> segments) {
        for (RecordedRunSegment segment : segments) {
            OptionalInt found = segment.keyframe().runGuarded(() -> divergenceIn(segment));
            if (found.isPresent()) {
                return found;
            }
        }
        return OptionalInt.empty();
    }

    private OptionalInt divergenceIn(RecordedRunSegment segment) {
        StoredKeyframe keyframe = segment.keyframe();
        boolean hasOtherClasses = code.install(segment.code());
        if (segment.startsWithChange() || segment.firstStep() != currentStep) {
            runner = keyframe.restoreRunner();
        } else if (currentStep > 0 && !keyframe.matches(runner.world())) {
            // This throws if the keyframe holds no valid world. That is damage, not a divergence.
            keyframe.restoreRunner();
            return OptionalInt.of(currentStep - 1);
        } else if (hasOtherClasses) {
            runner = keyframe.restoreRunner();
        }
        for (int step = segment.firstStep(); step < segment.end(); step++) {
            runner.advance(segment.commands(step));
            // Counted from the end, so that the last step before a change is always checked.
            boolean isChecked = (segment.end() - 1 - step) % interval == 0;
            if (isChecked && segment.fingerprintDiffers(step, runner.world())) {
                return OptionalInt.of(step);
            }
        }
        currentStep = segment.end();
        return OptionalInt.empty();
    }
}
