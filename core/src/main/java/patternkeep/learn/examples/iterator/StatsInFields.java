package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import patternkeep.rules.Role;

/** One field for each stat. The speed was added later, and {@link #sum} was not changed. */
@Role(pattern = ITERATOR, as = "the obvious way")
record StatsInFields(int attack, int defense, int health, int speed) {
    int sum() {
        return attack + defense + health;
    }
}
