package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import patternkeep.rules.Role;

/** Runs chains for one user, and keeps the ones that are safe to run again. */
@Role(pattern = COMMAND, as = "invoker")
final class SessionHistory {
    private final Deque<Chain> history = new ArrayDeque<>();

    /** A named list of commands. It is repeatable if it only shows data, and changes nothing. */
    @Role(pattern = COMMAND, as = "macro command")
    record Chain(String name, boolean repeatable, List<Runnable> commands) {
        void execute() {
            for (Runnable command : commands) {
                command.run();
            }
        }
    }

    void run(Chain chain) {
        chain.execute();
        // A chain that changes data must not run again.
        if (chain.repeatable()) {
            history.push(chain);
        }
    }

    void back() {
        if (history.size() > 1) {
            history.pop();
            Chain previous = history.element();
            previous.execute();
        }
    }
}
