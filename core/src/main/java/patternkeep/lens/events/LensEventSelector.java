package patternkeep.lens.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.rules.TickRate;

/** Chooses among events. Every list is in the order in which its events began. */
public final class LensEventSelector {
    /** For this many steps, a hit still outranks the jumps and shots that came after it. */
    public static final int RECENT_STEPS = 3 * TickRate.PER_SECOND;

    private LensEventSelector() {}

    /** Leaves out idle events. Of a notable event that repeats step after step, it keeps only the first. */
    public static List<LensEvent> worthShowing(List<LensEvent> found) {
        record Sameness(String words, List<Integer> creatures) {}
        Map<Sameness, Integer> lastSteps = new HashMap<>();
        List<LensEvent> shown = new ArrayList<>();
        for (LensEvent event : found) {
            boolean repeats = false;
            if (event.importance() == EventImportance.NOTABLE) {
                Integer last = lastSteps.put(new Sameness(event.description(), event.creatures()), event.step());
                repeats = last != null && last >= event.step() - 1;
            }
            if (!repeats && event.importance() != EventImportance.IDLE) {
                shown.add(event);
            }
        }
        return List.copyOf(shown);
    }

    /** The same event in another run of its step: the same method and creatures, and the same place among those. */
    public static Optional<LensEvent> findMatching(LensEvent event, List<LensEvent> ownRun, List<LensEvent> otherRun) {
        Predicate<LensEvent> alike = other -> other.step() == event.step()
                && other.rootMethod().equals(event.rootMethod())
                && other.creatures().equals(event.creatures());
        long occurrence = ownRun.stream()
                .filter(alike)
                .filter(other -> other.ordinal() < event.ordinal())
                .count();
        return otherRun.stream().filter(alike).skip(occurrence).findFirst();
    }

    /** The most important event. Of equals, the latest. */
    public static Optional<LensEvent> mostImportant(List<LensEvent> events) {
        return events.stream()
                .reduce((best, next) -> next.importance().compareTo(best.importance()) >= 0 ? next : best);
    }
}
