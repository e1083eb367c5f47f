package patternkeep.rules.commands;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Commands that wait for a tick. A release waits for the tick after its press, so the quickest tap still acts. */
final class Outbox {
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    // Of the tick that is being filled.
    private final Set<Action> pressedNow = EnumSet.noneOf(Action.class);
    private final Set<Action> heldBack = EnumSet.noneOf(Action.class);

    private record Waiting(Command command, Action action, boolean release) {}

    void add(Command command, Action action) {
        waiting.add(new Waiting(command, action, false));
    }

    void addRelease(Action action) {
        waiting.add(new Waiting(action.onRelease(), action, true));
    }

    void addAll(Outbox other) {
        waiting.addAll(other.waiting);
    }

    /** Keeps only the commands that belong to no action. */
    void dropActions() {
        waiting.removeIf(next -> next.action() != Action.NONE);
    }

    List<Command> take() {
        // Nearly every tick has nothing, or only the aim.
        if (waiting.size() <= 1) {
            return waiting.isEmpty() ? List.of() : List.of(waiting.remove().command());
        }
        List<Command> commands = new ArrayList<>(waiting.size());
        pressedNow.clear();
        heldBack.clear();
        for (int left = waiting.size(); left > 0; left--) {
            Waiting next = waiting.remove();
            boolean tooSoon = next.release() && pressedNow.contains(next.action()) && next.action() != Action.NONE;
            if (tooSoon || heldBack.contains(next.action())) {
                heldBack.add(next.action());
                waiting.add(next);
                continue;
            }
            if (!next.release()) {
                pressedNow.add(next.action());
            }
            commands.add(next.command());
        }
        return commands;
    }
}
