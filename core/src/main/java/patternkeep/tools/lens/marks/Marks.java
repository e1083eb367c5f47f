package patternkeep.tools.lens.marks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.rules.Ticks;

/** Chooses among marks, which are always in the order in which they began. */
public final class Marks {
    /** A hit is still what the learner means this many steps later, whatever jumps and shots came after it. */
    public static final int MEMORY_STEPS = 3 * Ticks.PER_SECOND;

    private Marks() {}

    /** Leaves out the idle ones, and marks only the start of what goes on step after step. */
    public static List<Mark> worthShowing(List<Mark> found) {
        record Sameness(String words, List<Integer> creatures) {}
        Map<Sameness, Integer> lastSteps = new HashMap<>();
        List<Mark> shown = new ArrayList<>();
        for (Mark mark : found) {
            boolean goesOn = false;
            if (mark.importance() == Importance.NOTABLE) {
                Integer last = lastSteps.put(new Sameness(mark.words(), mark.creatures()), mark.step());
                goesOn = last != null && last >= mark.step() - 1;
            }
            if (!goesOn && mark.importance() != Importance.IDLE) {
                shown.add(mark);
            }
        }
        return List.copyOf(shown);
    }

    /** The same happening in another run of its step: the same method for the same creatures, in the same turn. */
    public static Optional<Mark> counterpart(Mark mark, List<Mark> ownRun, List<Mark> otherRun) {
        Predicate<Mark> alike = other -> other.step() == mark.step()
                && other.topic().equals(mark.topic())
                && other.creatures().equals(mark.creatures());
        long turn = ownRun.stream()
                .filter(alike)
                .filter(other -> other.ordinal() < mark.ordinal())
                .count();
        return otherRun.stream().filter(alike).skip(turn).findFirst();
    }

    /** The last of the most important marks from a step on. */
    public static Optional<Mark> foremost(List<Mark> marks, int fromStep) {
        return marks.stream()
                .filter(mark -> mark.step() >= fromStep)
                .reduce((best, next) -> next.importance().compareTo(best.importance()) >= 0 ? next : best);
    }
}
