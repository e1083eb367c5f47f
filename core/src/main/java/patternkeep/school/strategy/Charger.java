package patternkeep.school.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** A guard that always comes for you. */
@Role(pattern = STRATEGY, as = "the obvious way")
final class Charger extends Guard {
    Charger(Creature body) {
        super(body);
    }

    /** Runs up to you. */
    @Override
    void act(Creature hero) {
        double gap = tilesTo(hero);
        walk(Math.abs(gap) > 2 ? Math.signum(gap) : 0);
    }
}
