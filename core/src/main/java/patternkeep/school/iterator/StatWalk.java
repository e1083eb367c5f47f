package patternkeep.school.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import java.util.NoSuchElementException;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Three numbers that live in three different places, as if they stood in a list. */
@Role(pattern = ITERATOR, as = "iterator")
final class StatWalk implements Iterator<Integer> {
    private static final int STATS = 3;

    private final Creature creature;
    private int position;

    StatWalk(Creature creature) {
        this.creature = creature;
    }

    @Override
    public boolean hasNext() {
        return position < STATS;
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
