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

/** Turns presses and releases into commands, and keeps them until a tick takes them. */
@Role(pattern = COMMAND, as = "invoker")
public final class InputHandler {
    private final Supplier<InputBindings> bindings;
    // The action as it was at the press: rebinding a held key must not leave the old action stuck.
    private final Map<Input, InputAction> held = new HashMap<>();
    private final CommandQueue queue = new CommandQueue();
    private boolean duckToggles;
    private boolean toggledDown;

    public InputHandler(Supplier<InputBindings> bindings) {
        this.bindings = bindings;
    }

    /** With the same inputs held and the same commands waiting, to go on from separately. */
    public InputHandler copy() {
        InputHandler copy = new InputHandler(bindings);
        copy.held.putAll(held);
        copy.queue.addAll(queue);
        copy.duckToggles = duckToggles;
        copy.toggledDown = toggledDown;
        return copy;
    }

    public void press(Input input) {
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

    /** The action ends only when the last of its inputs is let go. */
    public void release(Input input) {
        InputAction action = held.remove(input);
        if (action != null && !held.containsValue(action) && !isToggle(action)) {
            queue.addRelease(action);
        }
    }

    /** For commands that come from no input, such as the aim of the mouse. */
    public void send(Command command) {
        queue.add(command, InputAction.NONE);
    }

    /** Also forgets the presses that still wait: one that ran afterwards would never be released. */
    public void releaseAll() {
        held.clear();
        toggledDown = false;
        queue.removeActionCommands();
        send(new ReleaseAllCommand());
    }

    /** The commands for one tick. */
    public List<Command> takeCommands() {
        return queue.take();
    }

    /** When on, one press of duck goes down, and the next one or a jump stands up. */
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
