package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.level.tiled.MapLimitCounters;

/** Collects the faults that a map can be counted in spite of. */
final class RecoverableMapErrors {
    private final MapLimitCounters budget;
    private final List<BadInputException> found = new ArrayList<>();

    RecoverableMapErrors(MapLimitCounters budget) {
        this.budget = budget;
    }

    void add(FilePosition place, String reason) {
        found.add(new BadInputException(place, reason));
    }

    /** Notes a failure and carries on with the fallback, unless the map as a whole has passed a limit. */
    <T> T attempt(Supplier<T> step, T fallback) {
        try {
            return step.get();
        } catch (BadInputException fault) {
            if (budget.isExceeded()) {
                throw fault;
            }
            found.add(fault);
            return fallback;
        }
    }

    List<BadInputException> all() {
        return found;
    }
}
