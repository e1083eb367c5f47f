package patternkeep.school.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** A guard that never leaves its beat. */
@Role(pattern = STRATEGY, as = "the obvious way")
final class Stroller extends Guard {
    private int turns;

    Stroller(Creature body) {
        super(body);
    }

    /** Strolls to and fro, whatever happens. */
    @Override
    void act(Creature hero) {
        boolean outward = turns++ / 6 % 2 == 0;
        walk(outward ? 0.4 : -0.4);
    }
}
