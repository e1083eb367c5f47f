package patternkeep.level;

import java.util.ArrayList;
import java.util.List;
import patternkeep.io.FilePosition;

/** A list that reports one error when it grows past its limit. */
final class LimitedList<T> {
    private final String pluralName;
    private final int limit;
    private final MapErrorList errors;
    private final List<T> elements = new ArrayList<>();

    LimitedList(String pluralName, int limit, MapErrorList errors) {
        this.pluralName = pluralName;
        this.limit = limit;
        this.errors = errors;
    }

    void add(FilePosition position, T element) {
        if (elements.size() == limit) {
            errors.add(position, "too many " + pluralName + "; the limit is " + limit);
        }
        elements.add(element);
    }

    List<T> all() {
        return List.copyOf(elements);
    }
}
