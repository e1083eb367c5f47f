package patternkeep.campaign.summary;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.input.InputAction;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.HasTextId;

/** What happened in a play. Each item has its step, so that a rewind can remove it. */
public final class PlayStatistics {
    /** The cause of a change that replaces the user's classes, or takes one out of the world. */
    public static final String CODE_CHANGE = "code";

    static final String RETRY = "retry";

    private static final Set<String> ORDINARY_CAUSES =
            Set.of("", RETRY, "finish", RewindTimeline.KEYS_KEPT_CAUSE, "continue", CODE_CHANGE);

    /** No rewind reaches this far back. */
    private static final int STEPS_BEYOND_REWIND = 2 * RewindTimeline.STEPS_KEPT;

    private final Deque<AtStep<SummaryPatternUseKind>> recentUses = new ArrayDeque<>();
    /** Uses too old to rewind are only counted, so memory does not grow with the length of the play. */
    private final EnumMap<SummaryPatternUseKind, Integer> oldUseCounts = new EnumMap<>(SummaryPatternUseKind.class);

    private final Deque<AtStep<String>> causes = new ArrayDeque<>();
    /** Each is better than the one before. If a rewind removes the last, the one before is the best again. */
    private final Deque<AtStep<BestMomentOfPlay>> bestMoments = new ArrayDeque<>();

    private OptionalInt wonAfter = OptionalInt.empty();
    private OptionalInt usedUserClassAfter = OptionalInt.empty();
    private int rewinds;

    /** A value that exists once this many steps have been played. */
    private record AtStep<T>(int steps, T value) {}

    /** Whether the change came from the console or a what-if, and not from the game or its menus. */
    public static boolean isConsoleChange(String cause) {
        return !ORDINARY_CAUSES.contains(cause)
                && HasTextId.find(InputAction.values(), cause).isEmpty();
    }

    void add(int steps, SummaryPatternUseKind use) {
        recentUses.add(new AtStep<>(steps, use));
        while (recentUses.getFirst().steps() < steps - STEPS_BEYOND_REWIND) {
            oldUseCounts.merge(recentUses.removeFirst().value(), 1, Integer::sum);
        }
    }

    void addChange(int steps, String cause) {
        // A recording keeps one cause for each step, so several statements in a row count as one change.
        AtStep<String> last = causes.peekLast();
        boolean again = last != null && last.steps() == steps && isConsoleChange(last.value());
        causes.add(new AtStep<>(steps, cause));
        if (cause.equals(RETRY)) {
            add(steps, SummaryPatternUseKind.SNAPSHOT);
        } else if (isConsoleChange(cause) && !again) {
            add(steps, SummaryPatternUseKind.STATEMENT);
        }
    }

    void addUserClassUse(int steps) {
        usedUserClassAfter = OptionalInt.of(usedUserClassAfter.orElse(steps));
    }

    boolean usedUserClass() {
        return usedUserClassAfter.isPresent();
    }

    void forgetBestMoments() {
        bestMoments.clear();
    }

    void addRewind() {
        rewinds++;
    }

    void addWin(int steps) {
        wonAfter = OptionalInt.of(wonAfter.orElse(steps));
    }

    /** Does nothing unless it is better than the best so far. */
    void add(BestMomentOfPlay moment) {
        if (bestMoments.isEmpty()
                || moment.move().score() > bestMoments.getLast().value().move().score()) {
            bestMoments.add(new AtStep<>(moment.step() + 1, moment));
        }
    }

    void forgetAfter(int steps) {
        for (Deque<? extends AtStep<?>> items : List.of(recentUses, causes, bestMoments)) {
            while (!items.isEmpty() && items.getLast().steps() > steps) {
                items.removeLast();
            }
        }
        if (usedUserClassAfter.orElse(0) > steps) {
            usedUserClassAfter = OptionalInt.empty();
        }
        if (wonAfter.orElse(0) > steps) {
            wonAfter = OptionalInt.empty();
        }
    }

    void append(PlayStatistics later) {
        recentUses.addAll(later.recentUses);
        later.oldUseCounts.forEach((use, count) -> oldUseCounts.merge(use, count, Integer::sum));
        causes.addAll(later.causes);
        later.bestMoments.forEach(moment -> add(moment.value()));
        later.wonAfter.ifPresent(this::addWin);
        later.usedUserClassAfter.ifPresent(this::addUserClassUse);
        rewinds += later.rewinds;
    }

    Map<SummaryPatternUseKind, Integer> counts() {
        Map<SummaryPatternUseKind, Integer> counts = new EnumMap<>(oldUseCounts);
        recentUses.forEach(use -> counts.merge(use.value(), 1, Integer::sum));
        if (rewinds > 0) {
            counts.merge(SummaryPatternUseKind.SNAPSHOT, rewinds, Integer::sum);
        }
        return counts;
    }

    Stream<String> causes() {
        return causes.stream().map(AtStep::value);
    }

    Optional<BestMomentOfPlay> bestMoment() {
        return Optional.ofNullable(bestMoments.peekLast()).map(AtStep::value);
    }

    OptionalInt wonAfter() {
        return wonAfter;
    }
}
