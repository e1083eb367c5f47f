package patternkeep.school.memento;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.ArrayDeque;
import java.util.Deque;
import patternkeep.rules.Role;
import patternkeep.school.memento.Purse.Receipt;

/** Files a purse's receipts for undo and redo, and cannot read one. */
@Role(pattern = MEMENTO, as = "caretaker")
final class Clerk {
    private final Deque<Receipt> past = new ArrayDeque<>();
    private final Deque<Receipt> future = new ArrayDeque<>();
    private final Purse purse;

    Clerk(Purse purse) {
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
