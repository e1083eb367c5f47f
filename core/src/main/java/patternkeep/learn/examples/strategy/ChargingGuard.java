package patternkeep.learn.examples.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** A guard that always runs towards you. */
@Role(pattern = STRATEGY, as = "the obvious way")
final class ChargingGuard extends SubclassedGuard {
    private static final double CLOSE_TILES = 2;

    ChargingGuard(Creature body) {
        super(body);
    }

    /** Runs towards you. */
    @Override
    void act(Creature hero) {
        double gap = tilesTo(hero);
        walk(Math.abs(gap) > CLOSE_TILES ? Math.signum(gap) : 0);
    }
}
