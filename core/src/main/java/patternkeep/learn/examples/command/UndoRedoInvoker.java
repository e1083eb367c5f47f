package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayDeque;
import java.util.Deque;
import patternkeep.rules.Role;

/** Runs the shop's commands, and keeps them for undo and redo. It does not know what they do. */
@Role(pattern = COMMAND, as = "invoker")
final class UndoRedoInvoker {
    private final Deque<UndoableOrder> done = new ArrayDeque<>();
    private final Deque<UndoableOrder> undone = new ArrayDeque<>();
    private final GoldAccount account;

    UndoRedoInvoker(GoldAccount account) {
        this.account = account;
    }

    void execute(UndoableOrder order) {
        order.execute(account);
        done.push(order);
        // After a new command, there is nothing to redo.
        undone.clear();
    }

    void undo() {
        if (!done.isEmpty()) {
            UndoableOrder last = done.pop();
            last.undo(account);
            undone.push(last);
        }
    }

    void redo() {
        if (!undone.isEmpty()) {
            UndoableOrder next = undone.pop();
            next.execute(account);
            done.push(next);
        }
    }
}
