package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import java.util.NoSuchElementException;
import patternkeep.rules.Role;

/** Skips the first few items of another iterator. */
@Role(pattern = ITERATOR, as = "iterator")
final class SkipIterator<T> implements Iterator<T> {
    private final Iterator<T> source;
    private int toSkip;

    SkipIterator(Iterator<T> source, int toSkip) {
        this.source = source;
        this.toSkip = toSkip;
    }

    @Override
    public boolean hasNext() {
        while (toSkip > 0 && source.hasNext()) {
            source.next();
            toSkip--;
        }
        return source.hasNext();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return source.next();
    }
}
