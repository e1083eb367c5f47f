package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import patternkeep.rules.Role;

/** Turns presses and releases into commands, and keeps them until a tick takes them. */
@Role(pattern = COMMAND, as = "invoker")
public final class Controls {
    private final Supplier<Bindings> bindings;
    // The action as it was at the press: rebinding a held key must not leave the old action stuck.
    private final Map<Input, Action> held = new HashMap<>();
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    private record Waiting(Command command, Action action, boolean release) {}

    public Controls(Supplier<Bindings> bindings) {
        this.bindings = bindings;
    }

    public void press(Input input) {
        Action action = bindings.get().actionOf(Layer.PLAY, input);
        if (held.putIfAbsent(input, action) == null) {
            waiting.add(new Waiting(action.onPress(), action, false));
        }
    }

    /** The action ends only when the last of its inputs is let go. */
    public void release(Input input) {
        Action action = held.remove(input);
        if (action != null && !held.containsValue(action)) {
            waiting.add(new Waiting(action.onRelease(), action, true));
        }
    }

    /** For commands that come from no input, such as the aim of the mouse. */
    public void send(Command command) {
        waiting.add(new Waiting(command, Action.NONE, false));
    }

    public void releaseAll() {
        held.clear();
        send(new LetGo());
    }

    /** The commands for one tick. A release waits for the tick after its press, so the quickest tap still acts. */
    public List<Command> take() {
        List<Command> commands = new ArrayList<>();
        Set<Action> pressedNow = EnumSet.noneOf(Action.class);
        Set<Action> heldBack = EnumSet.noneOf(Action.class);
        for (Iterator<Waiting> queue = waiting.iterator(); queue.hasNext(); ) {
            Waiting next = queue.next();
            boolean tooSoon = next.release() && pressedNow.contains(next.action()) && next.action() != Action.NONE;
            if (tooSoon || heldBack.contains(next.action())) {
                heldBack.add(next.action());
                continue;
            }
            if (!next.release()) {
                pressedNow.add(next.action());
            }
            commands.add(next.command());
            queue.remove();
        }
        return commands;
    }
}
