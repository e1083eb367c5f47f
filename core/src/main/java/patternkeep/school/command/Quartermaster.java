package patternkeep.school.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayDeque;
import java.util.Deque;
import patternkeep.rules.Role;

/** Runs orders and keeps them. He never learns what any of them does. */
@Role(pattern = COMMAND, as = "invoker")
final class Quartermaster {
    private final Deque<Order> done = new ArrayDeque<>();
    private final Deque<Order> undone = new ArrayDeque<>();
    private final Account account;

    Quartermaster(Account account) {
        this.account = account;
    }

    void take(Order order) {
        order.execute(account);
        done.push(order);
        // What was undone belongs to a past that is now gone.
        undone.clear();
    }

    void undo() {
        if (!done.isEmpty()) {
            Order last = done.pop();
            last.undo(account);
            undone.push(last);
        }
    }

    void redo() {
        if (!undone.isEmpty()) {
            Order next = undone.pop();
            next.execute(account);
            done.push(next);
        }
    }
}
