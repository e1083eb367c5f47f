package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import java.util.NoSuchElementException;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Returns a creature's attack, defense and health, which are in no collection. */
@Role(pattern = ITERATOR, as = "iterator")
final class StatIterator implements Iterator<Integer> {
    private static final int STAT_COUNT = 3;

    private final Creature creature;
    private int position;

    StatIterator(Creature creature) {
        this.creature = creature;
    }

    @Override
    public boolean hasNext() {
        return position < STAT_COUNT;
    }

    @Override
    public Integer next() {
        position++;
        return switch (position) {
            case 1 -> creature.stats().attack();
            case 2 -> creature.stats().defense();
            case 3 -> creature.health();
            default -> throw new NoSuchElementException();
        };
    }
}
