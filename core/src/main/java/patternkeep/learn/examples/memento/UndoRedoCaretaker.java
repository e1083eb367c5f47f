package patternkeep.learn.examples.memento;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.ArrayDeque;
import java.util.Deque;
import patternkeep.learn.examples.memento.SaveablePurse.Receipt;
import patternkeep.rules.Role;

/** Keeps a purse's receipts for undo and redo. It cannot read them. */
@Role(pattern = MEMENTO, as = "caretaker")
final class UndoRedoCaretaker {
    private final Deque<Receipt> past = new ArrayDeque<>();
    private final Deque<Receipt> future = new ArrayDeque<>();
    private final SaveablePurse purse;

    UndoRedoCaretaker(SaveablePurse purse) {
        this.purse = purse;
    }

    void earn(int bounty) {
        past.push(purse.save());
        future.clear();
        purse.earn(bounty);
    }

    void undo() {
        if (!past.isEmpty()) {
            future.push(purse.save());
            purse.restore(past.pop());
        }
    }

    void redo() {
        if (!future.isEmpty()) {
            past.push(purse.save());
            purse.restore(future.pop());
        }
    }
}
