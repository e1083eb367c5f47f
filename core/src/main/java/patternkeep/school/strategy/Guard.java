package patternkeep.school.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** A goblin whose class says how it behaves. */
@Role(pattern = STRATEGY, as = "the obvious way")
abstract class Guard {
    private final Creature body;

    Guard(Creature body) {
        this.body = body;
    }

    abstract void act(Creature hero);

    void walk(double heading) {
        body.fighter().legs().steer(body.alive() ? heading : 0);
    }

    double tilesTo(Creature other) {
        return other.body().x() - body.body().x();
    }
}
