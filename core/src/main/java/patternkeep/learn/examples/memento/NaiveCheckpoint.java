package patternkeep.learn.examples.memento;

import static patternkeep.rules.DesignPattern.MEMENTO;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** A checkpoint without the pattern: it copies two of the hero's values, and misses the rest. */
@Role(pattern = MEMENTO, as = "the obvious way")
final class NaiveCheckpoint {
    private int health;
    private double x;

    void save(Creature hero) {
        health = hero.health();
        x = hero.body().x();
    }

    void restore(Creature hero) {
        hero.chain().health().heal(health - hero.health());
        hero.moveBy(x - hero.body().x(), 0);
    }
}
