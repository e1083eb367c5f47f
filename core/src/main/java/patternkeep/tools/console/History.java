package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;

/** The moments before the statements that changed the world, and after those that were undone. */
@Role(pattern = MEMENTO, as = "caretaker")
final class History {
    private static final String FORGOTTEN = "undo reaches back no further; it keeps 10,000 steps or 32 MiB";
    private static final int MOST_STEPS = 10_000;
    private static final long MOST_BYTES = 32L * UserFile.MEBIBYTE;

    private final Deque<Entry> past = new ArrayDeque<>();
    private final Deque<Entry> future = new ArrayDeque<>();
    private long bytes;
    /** Why there is no step before the oldest, unless nothing ever happened there. */
    private Optional<String> horizon = Optional.empty();
    /** The statement that has just failed. Undoing it must not take back the good one before it. */
    private Optional<String> failed = Optional.empty();

    private boolean failureUndone;

    private record Entry(String statement, Moment moment) {}

    /** Runs the step, and keeps the way back if it changed the world. */
    void record(Step step, Context context) {
        Moment before = new Moment(context, step.place());
        step.execute(context);
        failed = Optional.empty();
        if (!before.hasWorldOf(context)) {
            future.forEach(entry -> bytes -= entry.moment().bytes());
            future.clear();
            keep(new Entry(step.quoted(), before), past);
        }
    }

    void noteFailure(Step step) {
        failed = Optional.of(step.quoted());
        failureUndone = false;
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    void undo(Context context, Place place) {
        if (failed.isPresent() && !failureUndone) {
            failureUndone = true;
            String next =
                    past.isEmpty() ? "" : "; undo again for " + past.element().statement();
            context.note(failed.get() + " failed, so it left nothing to undo" + next);
        } else if (!past.isEmpty()) {
            context.note("undid " + travel(past, future, context, place));
        } else if (horizon.isPresent()) {
            throw new BadInput(place, horizon.get());
        } else {
            context.note("nothing to undo");
        }
    }

    void redo(Context context, Place place) {
        if (failed.isPresent() && failureUndone) {
            failureUndone = false;
            context.note(failed.get() + " failed, so it left nothing to redo");
        } else {
            context.note(canRedo() ? "redid " + travel(future, past, context, place) : "nothing to redo");
        }
    }

    /** Going back now would also take back whatever the player did since. That is rewind's work. */
    void playWentOn() {
        if (!past.isEmpty()) {
            horizon = Optional.of("play has gone on since " + past.element().statement()
                    + ", so undo no longer reaches it; rewind instead");
        }
        past.clear();
        future.clear();
        bytes = 0;
        failed = Optional.empty();
    }

    private String travel(Deque<Entry> from, Deque<Entry> to, Context context, Place place) {
        Moment present = new Moment(context, place);
        Entry entry = from.pop();
        bytes -= entry.moment().bytes();
        entry.moment().restore(context);
        keep(new Entry(entry.statement(), present), to);
        failed = Optional.empty();
        return entry.statement();
    }

    private void keep(Entry entry, Deque<Entry> side) {
        side.push(entry);
        bytes += entry.moment().bytes();
        while (past.size() > MOST_STEPS || (bytes > MOST_BYTES && past.size() > 1)) {
            bytes -= past.removeLast().moment().bytes();
            horizon = Optional.of(FORGOTTEN);
        }
    }
}
