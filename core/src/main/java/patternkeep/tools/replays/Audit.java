package patternkeep.tools.replays;

import java.util.OptionalInt;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.tape.Take;
import patternkeep.tools.tape.Tape;

/** Runs a tape from its start, and compares each step with its check and each keyframe byte for byte. */
final class Audit {
    private final Tape tape;
    private Quest quest;

    Audit(Tape tape) {
        this.tape = tape;
        this.quest = tape.takeAt(0).still().open();
    }

    OptionalInt firstDivergence() {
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
        } else if (take.firstStep() > 0 && !take.still().world().equals(quest.world().save())) {
            // This throws if the keyframe is no world at all, which is damage and not a divergence.
            take.still().open();
            return OptionalInt.of(take.firstStep() - 1);
        }
        for (int step = take.firstStep(); step < take.end(); step++) {
            quest.advance(take.commands(step));
            if (!take.agrees(step, quest.world())) {
                return OptionalInt.of(step);
            }
        }
        return OptionalInt.empty();
    }
}
