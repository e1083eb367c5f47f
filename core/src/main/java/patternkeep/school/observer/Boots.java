package patternkeep.school.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;

/** Walks, and sets off the crypt's traps itself. */
@Role(pattern = OBSERVER, as = "the obvious way")
final class Boots {
    private int steps;

    void step(Hall hall) {
        hall.stride();
        steps++;
        if (steps == 4) {
            hall.shootDart();
        }
        if (steps == 8) {
            hall.flickerTorches();
        }
    }
}
