package patternkeep.learn.examples.iterator;

import java.util.List;

/** Limit and skip, as the JDK's streams provide them. */
final class StreamExample {
    private StreamExample() {}

    static <T> List<T> middleOf(List<T> line) {
        return line.stream().limit(5).skip(2).toList();
    }
}
