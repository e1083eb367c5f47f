package patternkeep.lens.events;

import java.util.List;
import java.util.Set;
import patternkeep.rules.DesignPattern;

/**
 * One thing that happened in the game: a call, with all the calls inside it.
 *
 * @param step how many steps came before the one in which it happened
 * @param ordinal orders the events of one step by when they began
 * @param rootMethod the method of its first call, such as {@code DamageChain.hit}
 * @param pattern the pattern that it shows best
 * @param patterns that pattern, and each one whose classes received a polymorphic call in the event
 * @param creatures the ids of the creatures involved, starting with the one that acted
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
