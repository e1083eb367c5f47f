package patternkeep.school.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import patternkeep.rules.Role;

/** Another walk, from its end. An iterator only goes forward, so this one must read all of it first. */
@Role(pattern = ITERATOR, as = "iterator")
final class Reverse<T> implements Iterator<T> {
    private final Deque<T> pile = new ArrayDeque<>();

    Reverse(Iterator<T> source) {
        source.forEachRemaining(pile::push);
    }

    @Override
    public boolean hasNext() {
        return !pile.isEmpty();
    }

    @Override
    public T next() {
        return pile.pop();
    }
}
