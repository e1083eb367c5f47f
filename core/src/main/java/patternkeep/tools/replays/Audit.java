package patternkeep.tools.replays;

import java.util.OptionalInt;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.tape.Take;
import patternkeep.tools.tape.Tape;

/** Runs a tape from its start, and compares steps with their checks and keyframes byte for byte. */
final class Audit {
    /** A fingerprint costs as much as a tick, and a divergence hardly ever heals this fast. */
    private static final int QUICK_STRIDE = 4;

    private final int stride;
    private Quest quest;

    private Audit(Tape tape, int stride) {
        this.stride = stride;
        this.quest = tape.takeAt(0).still().open();
    }

    /** A quick run tells whether anything is wrong. Only then does a second one look at every step. */
    static OptionalInt firstDivergence(Tape tape) {
        OptionalInt any = new Audit(tape, QUICK_STRIDE).run(tape);
        return any.isPresent() ? new Audit(tape, 1).run(tape) : any;
    }

    private OptionalInt run(Tape tape) {
        for (Take take : tape.takes()) {
            OptionalInt found = take.still().guard(() -> divergenceIn(take));
            if (found.isPresent()) {
                return found;
            }
        }
        return OptionalInt.empty();
    }

    private OptionalInt divergenceIn(Take take) {
        if (take.isCut()) {
            quest = take.still().open();
        } else if (take.firstStep() > 0
                && !take.still().world().equals(quest.world().save())) {
            // This throws if the keyframe is no world at all, which is damage and not a divergence.
            take.still().open();
            return OptionalInt.of(take.firstStep() - 1);
        }
        for (int step = take.firstStep(); step < take.end(); step++) {
            quest.advance(take.commands(step));
            // Counted from the end, so that the last step before a cut is always looked at.
            boolean looksHere = (take.end() - 1 - step) % stride == 0;
            if (looksHere && !take.agrees(step, quest.world())) {
                return OptionalInt.of(step);
            }
        }
        return OptionalInt.empty();
    }
}
