package patternkeep.lens.events;

import java.util.List;
import java.util.Set;
import patternkeep.rules.DesignPattern;

/**
 * One thing that happened: a call, with all the calls under it.
 *
 * @param step how many steps came before the one in which it happened
 * @param ordinal tells it from the others of its step, and rises in the order in which they began
 * @param rootMethod the method at its root, such as {@code DamageChain.hit}
 * @param pattern the pattern that it shows best
 * @param patterns that one, and each whose classes answered a polymorphic call in it
 * @param creatures ids, the one that acted first
 */
public record LensEvent(
        int step,
        int ordinal,
        String rootMethod,
        String description,
        EventImportance importance,
        DesignPattern pattern,
        Set<DesignPattern> patterns,
        List<Integer> creatures) {

    public boolean involves(DesignPattern wanted) {
        return patterns.contains(wanted);
    }
}
