package patternkeep.tools.campaign;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.rules.Named;
import patternkeep.rules.commands.Action;
import patternkeep.tools.timeline.Timeline;

/** What happened in a play, each thing with its time, so that a rewind can take it back. */
final class Chronicle {
    static final String RETRY = "retry";

    private static final Set<String> ORDINARY_CAUSES = Set.of("", RETRY, "finish", Timeline.KEYS, "continue");

    /** No rewind reaches this far back. */
    private static final int STEPS_TO_SETTLE = 2 * Timeline.STEPS_KEPT;

    private final List<Dated<Firing>> firings = new ArrayList<>();
    /** The older firings need no time, so a long play holds no more of them than a short one. */
    private final EnumMap<Firing, Integer> settled = new EnumMap<>(Firing.class);

    private final List<Dated<String>> causes = new ArrayList<>();
    /** Each is better than the one before, which is the best again if a rewind takes it back. */
    private final List<Dated<Highlight>> highlights = new ArrayList<>();

    private OptionalInt wonAfter = OptionalInt.empty();
    private int rewinds;

    /** It is there once this many steps have been played. */
    private record Dated<T>(int steps, T what) {}

    /** Whether the cut came from the console or a what-if, and not from the game or its menus. */
    static boolean isMeddling(String cause) {
        return !ORDINARY_CAUSES.contains(cause)
                && Named.find(Action.values(), cause).isEmpty();
    }

    void note(int steps, Firing firing) {
        firings.add(new Dated<>(steps, firing));
        while (firings.get(0).steps() < steps - STEPS_TO_SETTLE) {
            settled.merge(firings.remove(0).what(), 1, Integer::sum);
        }
    }

    void noteCut(int steps, String cause) {
        // A tape keeps one cause a step, so several statements in a row are one change.
        boolean again = !causes.isEmpty()
                && causes.get(causes.size() - 1).steps() == steps
                && isMeddling(causes.get(causes.size() - 1).what());
        causes.add(new Dated<>(steps, cause));
        if (cause.equals(RETRY)) {
            note(steps, Firing.SNAPSHOT);
        } else if (isMeddling(cause) && !again) {
            note(steps, Firing.STATEMENT);
        }
    }

    void noteRewind() {
        rewinds++;
    }

    void noteWin(int steps) {
        wonAfter = OptionalInt.of(wonAfter.orElse(steps));
    }

    boolean isBest(Feat feat) {
        return best().filter(best -> best.feat().merit() >= feat.merit()).isEmpty();
    }

    void note(Highlight highlight) {
        if (isBest(highlight.feat())) {
            highlights.add(new Dated<>(highlight.step() + 1, highlight));
        }
    }

    void forgetAfter(int steps) {
        for (List<? extends Dated<?>> list : List.of(firings, causes, highlights)) {
            while (!list.isEmpty() && list.get(list.size() - 1).steps() > steps) {
                list.remove(list.size() - 1);
            }
        }
        if (wonAfter.orElse(0) > steps) {
            wonAfter = OptionalInt.empty();
        }
    }

    void append(Chronicle later) {
        firings.addAll(later.firings);
        later.settled.forEach((firing, count) -> settled.merge(firing, count, Integer::sum));
        causes.addAll(later.causes);
        later.highlights.forEach(highlight -> note(highlight.what()));
        later.wonAfter.ifPresent(this::noteWin);
        rewinds += later.rewinds;
    }

    Map<Firing, Integer> counts() {
        Map<Firing, Integer> counts = new EnumMap<>(settled);
        firings.forEach(firing -> counts.merge(firing.what(), 1, Integer::sum));
        if (rewinds > 0) {
            counts.merge(Firing.SNAPSHOT, rewinds, Integer::sum);
        }
        return counts;
    }

    Stream<String> causes() {
        return causes.stream().map(Dated::what);
    }

    Optional<Highlight> best() {
        return highlights.isEmpty()
                ? Optional.empty()
                : Optional.of(highlights.get(highlights.size() - 1).what());
    }

    OptionalInt wonAfter() {
        return wonAfter;
    }
}
