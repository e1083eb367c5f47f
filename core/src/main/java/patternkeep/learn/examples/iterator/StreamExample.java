package patternkeep.learn.examples.iterator;

import java.util.List;

/** Two of the challenge's iterators, as the JDK has them. */
final class StreamExample {
    private StreamExample() {}

    static <T> List<T> middleOf(List<T> line) {
        return line.stream().limit(5).skip(2).toList();
    }
}
