package patternkeep.learn.examples.memento;

import static patternkeep.rules.DesignPattern.MEMENTO;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Reaches into the hero, and copies out whatever seems to matter. */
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
