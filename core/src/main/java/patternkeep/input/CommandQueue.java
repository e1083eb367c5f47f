package patternkeep.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.commands.Command;

/**
 * Commands that wait for a tick. A release runs at least one tick after its press, so even the shortest tap has an
 * effect.
 */
final class CommandQueue {
    private final Deque<QueuedCommand> waiting = new ArrayDeque<>();

    // Used only by take(). They are fields so that it does not allocate them on every tick.
    private final Set<InputAction> pressedThisTick = EnumSet.noneOf(InputAction.class);
    private final Set<InputAction> postponed = EnumSet.noneOf(InputAction.class);

    private record QueuedCommand(Command command, InputAction action, boolean release) {}

    void add(Command command, InputAction action) {
        waiting.add(new QueuedCommand(command, action, false));
    }

    void addRelease(InputAction action) {
        waiting.add(new QueuedCommand(action.onRelease(), action, true));
    }

    void addAll(CommandQueue other) {
        waiting.addAll(other.waiting);
    }

    /** Keeps only the commands that belong to no action. */
    void removeActionCommands() {
        waiting.removeIf(next -> next.action() != InputAction.NONE);
    }

    List<Command> take() {
        // Most ticks have no command, or only one for aiming.
        if (waiting.size() <= 1) {
            return waiting.isEmpty() ? List.of() : List.of(waiting.remove().command());
        }
        List<Command> commands = new ArrayList<>(waiting.size());
        pressedThisTick.clear();
        postponed.clear();
        for (int left = waiting.size(); left > 0; left--) {
            QueuedCommand next = waiting.remove();
            boolean tooSoon =
                    next.release() && pressedThisTick.contains(next.action()) && next.action() != InputAction.NONE;
            if (tooSoon || postponed.contains(next.action())) {
                postponed.add(next.action());
                waiting.add(next);
                continue;
            }
            if (!next.release()) {
                pressedThisTick.add(next.action());
            }
            commands.add(next.command());
        }
        return commands;
    }
}
