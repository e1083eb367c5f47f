package patternkeep.school.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import java.util.NoSuchElementException;
import patternkeep.rules.Role;

/** Ends another walk early. */
@Role(pattern = ITERATOR, as = "iterator")
final class Limit<T> implements Iterator<T> {
    private final Iterator<T> source;
    private int left;

    Limit(Iterator<T> source, int most) {
        this.source = source;
        this.left = most;
    }

    @Override
    public boolean hasNext() {
        return left > 0 && source.hasNext();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        left--;
        return source.next();
    }
}
