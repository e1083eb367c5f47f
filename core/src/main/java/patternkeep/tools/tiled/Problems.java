package patternkeep.tools.tiled;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** Collects the faults that a map can be counted in spite of. */
final class Problems {
    private final Budget budget;
    private final List<BadInput> found = new ArrayList<>();

    Problems(Budget budget) {
        this.budget = budget;
    }

    void add(Place place, String reason) {
        found.add(new BadInput(place, reason));
    }

    /** Notes a failure and carries on with the fallback, unless the map as a whole has passed a limit. */
    <T> T attempt(Supplier<T> step, T fallback) {
        try {
            return step.get();
        } catch (BadInput fault) {
            if (budget.isOverdrawn()) {
                throw fault;
            }
            found.add(fault);
            return fallback;
        }
    }

    List<BadInput> all() {
        return found;
    }
}
