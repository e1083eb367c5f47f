package patternkeep.level;

import java.util.ArrayList;
import java.util.List;

/** A list of things that were made from map objects. The first object past the limit is reported as an error. */
final class LimitedMapObjectList<T> {
    private final String pluralName;
    private final int limit;
    private final List<T> elements = new ArrayList<>();

    LimitedMapObjectList(String pluralName, int limit) {
        this.pluralName = pluralName;
        this.limit = limit;
    }

    void add(TypedMapObject source, T element) {
        if (elements.size() == limit) {
            source.reportError("too many " + pluralName + "; the limit is " + limit);
        }
        elements.add(element);
    }

    List<T> all() {
        return List.copyOf(elements);
    }
}
