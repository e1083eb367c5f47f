package patternkeep.script.runtime;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.UserFileReader;
import patternkeep.rules.Role;

/** The undo and redo stacks. Each entry is a snapshot from before or after a statement that changed the world. */
@Role(pattern = MEMENTO, as = "caretaker")
public final class UndoHistory {
    private static final String LIMIT_MESSAGE = "older steps cannot be undone; it keeps 10,000 steps or 32 MiB";
    private static final int MAX_STEPS = 10_000;
    private static final long MAX_BYTES = 32L * UserFileReader.MEBIBYTE;

    private final Deque<Entry> undoStack = new ArrayDeque<>();
    private final Deque<Entry> redoStack = new ArrayDeque<>();
    private long bytes;
    /** Why undo cannot go further back. Empty if there never was an older step. */
    private Optional<String> whyNoOlderStep = Optional.empty();
    /** The statement that has just failed. An undo straight after it must not undo the statement before it. */
    private Optional<String> failedStatement = Optional.empty();

    private boolean failureUndone;

    private record Entry(String statement, ConsoleUndoSnapshot snapshot) {}

    /** Runs the statement, and adds an undo step if it changed the world. */
    public void executeAndRecord(ParsedStatement parsed, ScriptContext context) {
        ConsoleUndoSnapshot before = new ConsoleUndoSnapshot(context, parsed.position());
        parsed.execute(context);
        failedStatement = Optional.empty();
        if (!before.hasSameWorldAs(context)) {
            redoStack.forEach(entry -> bytes -= entry.snapshot().bytes());
            redoStack.clear();
            push(new Entry(parsed.quoted(), before), undoStack);
        }
    }

    public void recordFailure(ParsedStatement parsed) {
        failedStatement = Optional.of(parsed.quoted());
        failureUndone = false;
    }

    public boolean canRedo() {
        return !redoStack.isEmpty();
    }

    public void undo(ScriptContext context, FilePosition position) {
        if (failedStatement.isPresent() && !failureUndone) {
            failureUndone = true;
            String next = undoStack.isEmpty()
                    ? ""
                    : "; undo again for " + undoStack.element().statement();
            context.note(failedStatement.get() + " failed, so it left nothing to undo" + next);
        } else if (!undoStack.isEmpty()) {
            context.note("undid " + restoreTop(undoStack, redoStack, context, position));
        } else if (whyNoOlderStep.isPresent()) {
            throw new BadInputException(position, whyNoOlderStep.get());
        } else {
            context.note("nothing to undo");
        }
    }

    public void redo(ScriptContext context, FilePosition position) {
        if (failedStatement.isPresent() && failureUndone) {
            failureUndone = false;
            context.note(failedStatement.get() + " failed, so it left nothing to redo");
        } else {
            context.note(
                    canRedo() ? "redid " + restoreTop(redoStack, undoStack, context, position) : "nothing to redo");
        }
    }

    /** Clears both stacks, because an undo would now also undo the player's moves. Rewind does that instead. */
    public void clearAfterPlay() {
        if (!undoStack.isEmpty()) {
            whyNoOlderStep = Optional.of("the game has continued since "
                    + undoStack.element().statement() + ", so it cannot be undone; rewind instead");
        }
        undoStack.clear();
        redoStack.clear();
        bytes = 0;
        failedStatement = Optional.empty();
    }

    private String restoreTop(Deque<Entry> from, Deque<Entry> to, ScriptContext context, FilePosition position) {
        ConsoleUndoSnapshot present = new ConsoleUndoSnapshot(context, position);
        Entry entry = from.pop();
        bytes -= entry.snapshot().bytes();
        entry.snapshot().restore(context);
        push(new Entry(entry.statement(), present), to);
        failedStatement = Optional.empty();
        return entry.statement();
    }

    private void push(Entry entry, Deque<Entry> stack) {
        stack.push(entry);
        bytes += entry.snapshot().bytes();
        while (undoStack.size() > MAX_STEPS || (bytes > MAX_BYTES && undoStack.size() > 1)) {
            bytes -= undoStack.removeLast().snapshot().bytes();
            whyNoOlderStep = Optional.of(LIMIT_MESSAGE);
        }
    }
}
