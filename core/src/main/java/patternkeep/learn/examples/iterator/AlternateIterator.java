package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import patternkeep.rules.Role;

/** Returns every second item of another iterator, starting with the first. */
@Role(pattern = ITERATOR, as = "iterator")
final class AlternateIterator<T> implements Iterator<T> {
    private final Iterator<T> source;

    AlternateIterator(Iterator<T> source) {
        this.source = source;
    }

    @Override
    public boolean hasNext() {
        return source.hasNext();
    }

    @Override
    public T next() {
        T given = source.next();
        if (source.hasNext()) {
            source.next();
        }
        return given;
    }
}
