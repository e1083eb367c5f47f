package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;

/** Walks, and sets off the crypt's traps itself. */
@Role(pattern = OBSERVER, as = "the obvious way")
final class HardCodedTrapWalker {
    private int steps;

    void step(TrapCorridor hall) {
        hall.walkOneTile();
        steps++;
        if (steps == 4) {
            hall.shootDart();
        }
        if (steps == 8) {
            hall.flickerTorches();
        }
    }
}
