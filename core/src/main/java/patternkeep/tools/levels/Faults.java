package patternkeep.tools.levels;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** Keeps the faults that come first in the file, in whatever order they are found. */
final class Faults {
    private static final int MOST = 50;

    // A set, because a fault in a template or a group is found again in everything that inherits it.
    private final NavigableSet<BadInput> earliest;

    Faults(String mapFile) {
        Comparator<Place> fileOrder = Comparator.comparing(
                        (Place place) -> !place.file().equals(mapFile))
                .thenComparing(Place::file)
                .thenComparingInt(Place::line)
                .thenComparingInt(Place::column);
        earliest =
                new TreeSet<>(Comparator.comparing(BadInput::place, fileOrder).thenComparing(BadInput::reason));
    }

    void add(Place place, String reason) {
        add(new BadInput(place, reason));
    }

    void add(BadInput fault) {
        earliest.add(fault);
        if (earliest.size() > MOST) {
            earliest.pollLast();
        }
    }

    List<BadInput> all() {
        return List.copyOf(earliest);
    }
}
