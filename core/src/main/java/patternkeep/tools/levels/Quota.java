package patternkeep.tools.levels;

import java.util.ArrayList;
import java.util.List;
import patternkeep.tools.text.Place;

/** A list with a limit. The first thing too many is the fault. */
final class Quota<T> {
    private final String what;
    private final int most;
    private final Faults faults;
    private final List<T> things = new ArrayList<>();

    Quota(String what, int most, Faults faults) {
        this.what = what;
        this.most = most;
        this.faults = faults;
    }

    void add(Place place, T thing) {
        if (things.size() == most) {
            faults.add(place, "too many " + what + "; the limit is " + most);
        }
        things.add(thing);
    }

    List<T> all() {
        return List.copyOf(things);
    }
}
