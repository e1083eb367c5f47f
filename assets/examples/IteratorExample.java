import java.util.Iterator;
import java.util.NoSuchElementException;

record Range(int first, int last) implements Iterable<Integer> {
    public Iterator<Integer> iterator() {    // Range is the aggregate
        return new RangeIterator(this);
    }
}
class RangeIterator implements Iterator<Integer> {         // iterator
    private final Range range;
    private int position;
    RangeIterator(Range range) {
        this.range = range;
        this.position = range.first();
    }
    public boolean hasNext() { return position <= range.last(); }
    public Integer next() {
        if (!hasNext()) { throw new NoSuchElementException(); }
        return position++;
    }
}
public class IteratorExample {                               // client
    public static void main(String[] args) {
        for (int page : new Range(3, 5)) {
            System.out.println("Print page " + page);
        }
    }
}
