package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import patternkeep.rules.Role;

/** Returns the items of another iterator, last first. It must read all of them before it can start. */
@Role(pattern = ITERATOR, as = "iterator")
final class ReverseIterator<T> implements Iterator<T> {
    private final Deque<T> stack = new ArrayDeque<>();

    ReverseIterator(Iterator<T> source) {
        source.forEachRemaining(stack::push);
    }

    @Override
    public boolean hasNext() {
        return !stack.isEmpty();
    }

    @Override
    public T next() {
        return stack.pop();
    }
}
