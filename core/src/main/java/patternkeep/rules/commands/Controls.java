package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import patternkeep.rules.Role;

/** Turns presses and releases into commands, and keeps them until a tick takes them. */
@Role(pattern = COMMAND, as = "invoker")
public final class Controls {
    private final Supplier<Bindings> bindings;
    // The action as it was at the press: rebinding a held key must not leave the old action stuck.
    private final Map<Input, Action> held = new HashMap<>();
    private final Outbox outbox = new Outbox();
    private boolean duckToggles;
    private boolean toggledDown;

    public Controls(Supplier<Bindings> bindings) {
        this.bindings = bindings;
    }

    /** With the same inputs held and the same commands waiting, to go on from separately. */
    public Controls copy() {
        Controls copy = new Controls(bindings);
        copy.held.putAll(held);
        copy.outbox.addAll(outbox);
        copy.duckToggles = duckToggles;
        copy.toggledDown = toggledDown;
        return copy;
    }

    public void press(Input input) {
        Action action = bindings.get().actionOf(Layer.PLAY, input);
        if (held.putIfAbsent(input, action) != null) {
            return;
        }
        if (toggledDown && action == Action.JUMP) {
            toggleDuck();
        }
        if (isToggle(action)) {
            toggleDuck();
        } else {
            outbox.add(action.onPress(), action);
        }
    }

    /** The action ends only when the last of its inputs is let go. */
    public void release(Input input) {
        Action action = held.remove(input);
        if (action != null && !held.containsValue(action) && !isToggle(action)) {
            outbox.addRelease(action);
        }
    }

    /** For commands that come from no input, such as the aim of the mouse. */
    public void send(Command command) {
        outbox.add(command, Action.NONE);
    }

    /** Also forgets the presses that still wait: one that ran afterwards would never be released. */
    public void releaseAll() {
        held.clear();
        toggledDown = false;
        outbox.dropActions();
        send(new LetGo());
    }

    /** The commands for one tick. */
    public List<Command> take() {
        return outbox.take();
    }

    /** When on, one press of duck goes down, and the next one or a jump stands up. */
    public void setDuckToggles(boolean toggles) {
        if (toggles && !duckToggles) {
            toggledDown = held.containsValue(Action.DUCK);
        } else if (!toggles && toggledDown) {
            toggleDuck();
        }
        duckToggles = toggles;
    }

    private boolean isToggle(Action action) {
        return duckToggles && action == Action.DUCK;
    }

    private void toggleDuck() {
        toggledDown = !toggledDown;
        outbox.add(new Duck(toggledDown), Action.DUCK);
    }
}
