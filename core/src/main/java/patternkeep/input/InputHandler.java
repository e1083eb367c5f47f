package patternkeep.input;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.DuckCommand;
import patternkeep.rules.commands.ReleaseAllCommand;

/** Turns presses and releases into commands, and queues them for the next tick. */
@Role(pattern = COMMAND, as = "invoker")
public final class InputHandler {
    private final Supplier<InputBindings> bindings;
    // Each input's action at the time of the press, so that a key that is rebound while held still ends it.
    private final Map<KeyOrButton, InputAction> held = new HashMap<>();
    private final CommandQueue queue = new CommandQueue();
    private boolean duckToggles;
    private boolean toggledDown;

    public InputHandler(Supplier<InputBindings> bindings) {
        this.bindings = bindings;
    }

    /** An independent copy, with the same inputs held and the same commands queued. */
    public InputHandler copy() {
        InputHandler copy = new InputHandler(bindings);
        copy.held.putAll(held);
        copy.queue.addAll(queue);
        copy.duckToggles = duckToggles;
        copy.toggledDown = toggledDown;
        return copy;
    }

    public void press(KeyOrButton input) {
        InputAction action = bindings.get().actionOf(InputContext.PLAY, input);
        if (held.putIfAbsent(input, action) != null) {
            return;
        }
        if (toggledDown && action == InputAction.JUMP) {
            toggleDuck();
        }
        if (isToggle(action)) {
            toggleDuck();
        } else {
            queue.add(action.onPress(), action);
        }
    }

    /** The action ends only when the last of its inputs is released. */
    public void release(KeyOrButton input) {
        InputAction action = held.remove(input);
        if (action != null && !held.containsValue(action) && !isToggle(action)) {
            queue.addRelease(action);
        }
    }

    /** Queues a command that comes from no key or button, such as aiming with the mouse. */
    public void send(Command command) {
        queue.add(command, InputAction.NONE);
    }

    /** Also removes queued presses. A press that ran afterwards would never be released. */
    public void releaseAll() {
        held.clear();
        toggledDown = false;
        queue.removeActionCommands();
        send(new ReleaseAllCommand());
    }

    /** Removes and returns the commands for one tick. */
    public List<Command> takeCommands() {
        return queue.take();
    }

    /** When true, one press of duck makes the fighter duck, and the next press or a jump makes it stand up. */
    public void setDuckToggles(boolean toggles) {
        if (toggles && !duckToggles) {
            toggledDown = held.containsValue(InputAction.DUCK);
        } else if (!toggles && toggledDown) {
            toggleDuck();
        }
        duckToggles = toggles;
    }

    private boolean isToggle(InputAction action) {
        return duckToggles && action == InputAction.DUCK;
    }

    private void toggleDuck() {
        toggledDown = !toggledDown;
        queue.add(new DuckCommand(toggledDown), InputAction.DUCK);
    }
}
