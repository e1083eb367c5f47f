package patternkeep.view.editor.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The changes that can be undone and redone. A typed word is one step, and so is a run of erased characters. */
final class TextUndoHistory {
    private static final int MAX_STEPS = 2000;
    private static final int MAX_CHARACTERS = 4_000_000;

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Grouping lastGrouping = Grouping.ALONE;

    /** Which of the following changes may join a step. */
    enum Grouping {
        TYPING,
        ERASING,
        ALONE
    }

    record Step(TextEdit edit, TextSelection before, TextSelection after) {}

    void add(Step step, Grouping grouping) {
        undone.clear();
        Optional<TextEdit> joined = grouping == lastGrouping && grouping != Grouping.ALONE
                ? join(done.getLast().edit(), step.edit())
                : Optional.empty();
        done.addLast(
                joined.isEmpty()
                        ? step
                        : new Step(joined.get(), done.removeLast().before(), step.after()));
        lastGrouping = grouping;

        long characters = done.stream().mapToLong(each -> each.edit().size()).sum();
        while (done.size() > MAX_STEPS || (characters > MAX_CHARACTERS && done.size() > 1)) {
            characters -= done.removeFirst().edit().size();
        }
    }

    private static Optional<TextEdit> join(TextEdit first, TextEdit second) {
        boolean follows = second.start() == first.start() + first.inserted().length();
        boolean startsWord =
                first.inserted().endsWith(" ") && !second.inserted().isBlank();
        if (follows && !startsWord) {
            return Optional.of(new TextEdit(
                    first.start(), first.removed() + second.removed(), first.inserted() + second.inserted()));
        }
        if (second.end() == first.start()
                && first.inserted().isEmpty()
                && second.inserted().isEmpty()) {
            return Optional.of(new TextEdit(second.start(), second.removed() + first.removed(), ""));
        }
        return Optional.empty();
    }

    /** The next change starts a new step. */
    void endStep() {
        lastGrouping = Grouping.ALONE;
    }

    /** Returns the step that the caller must undo. */
    Optional<Step> undo() {
        return moveLast(done, undone);
    }

    /** Returns the step that the caller must do again. */
    Optional<Step> redo() {
        return moveLast(undone, done);
    }

    private Optional<Step> moveLast(Deque<Step> from, Deque<Step> to) {
        endStep();
        Optional<Step> step = Optional.ofNullable(from.pollLast());
        step.ifPresent(to::addLast);
        return step;
    }
}
