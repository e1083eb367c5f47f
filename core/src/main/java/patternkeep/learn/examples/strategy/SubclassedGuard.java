package patternkeep.learn.examples.strategy;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** A goblin without the pattern: its subclass decides how it behaves. */
@Role(pattern = STRATEGY, as = "the obvious way")
abstract class SubclassedGuard {
    private final Creature body;

    SubclassedGuard(Creature body) {
        this.body = body;
    }

    abstract void act(Creature hero);

    void walk(double heading) {
        body.fighter().locomotion().steer(body.alive() ? heading : 0);
    }

    double tilesTo(Creature other) {
        return other.body().x() - body.body().x();
    }
}
