package patternkeep.level;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** Collects the errors of a map, sorted by position. Only the first 50 are kept. */
final class MapErrorList {
    private static final int MAX_ERRORS = 50;

    // A set, because an error in a template or a group is found again in everything that inherits from it.
    private final NavigableSet<BadInputException> earliest;

    private final boolean ignoresMissingClasses;

    MapErrorList(String mapFile, boolean ignoresMissingClasses) {
        this.ignoresMissingClasses = ignoresMissingClasses;
        Comparator<String> mapFirst = Comparator.comparing(file -> !file.equals(mapFile));
        Comparator<FilePosition> fileOrder = Comparator.comparing(FilePosition::file, mapFirst)
                .thenComparing(FilePosition::file)
                .thenComparingInt(FilePosition::line)
                .thenComparingInt(FilePosition::column);
        earliest = new TreeSet<>(
                Comparator.comparing(BadInputException::position, fileOrder).thenComparing(BadInputException::reason));
    }

    void add(FilePosition position, String reason) {
        add(new BadInputException(position, reason));
    }

    void add(BadInputException error) {
        earliest.add(error);
        if (earliest.size() > MAX_ERRORS) {
            earliest.pollLast();
        }
    }

    /** True for a map that was already played. A user's class that it names may have been deleted since. */
    boolean ignoresMissingClasses() {
        return ignoresMissingClasses;
    }

    List<BadInputException> all() {
        return List.copyOf(earliest);
    }
}
