package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;

/** Walking without the pattern: the code that takes a step also runs the cellar's traps. */
@Role(pattern = OBSERVER, as = "the obvious way")
final class TrapsWithoutObserver {
    private int steps;

    void step(TrapDemoActions corridor) {
        corridor.walkOneTile();
        steps++;
        if (steps == 4) {
            corridor.shootDart();
        }
        if (steps == 8) {
            corridor.flickerTorches();
        }
    }
}
