package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import java.util.NoSuchElementException;
import patternkeep.rules.Role;

/** Returns only the first few items of another iterator. */
@Role(pattern = ITERATOR, as = "iterator")
final class LimitIterator<T> implements Iterator<T> {
    private final Iterator<T> source;
    private int remaining;

    LimitIterator(Iterator<T> source, int limit) {
        this.source = source;
        this.remaining = limit;
    }

    @Override
    public boolean hasNext() {
        return remaining > 0 && source.hasNext();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        remaining--;
        return source.next();
    }
}
