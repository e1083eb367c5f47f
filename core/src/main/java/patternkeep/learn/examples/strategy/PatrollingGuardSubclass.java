package patternkeep.learn.examples.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** A guard that always walks left and right in a small area. */
@Role(pattern = STRATEGY, as = "the obvious way")
final class PatrollingGuardSubclass extends SubclassedGuard {
    private static final int TURNS_EACH_WAY = 6;
    private static final double PACE = 0.4;

    private int turns;

    PatrollingGuardSubclass(Creature body) {
        super(body);
    }

    /** Walks left and right, even after a hit. */
    @Override
    void act(Creature hero) {
        boolean outward = turns++ / TURNS_EACH_WAY % 2 == 0;
        walk(outward ? PACE : -PACE);
    }
}
