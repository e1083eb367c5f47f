package patternkeep.level;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputHandler;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.commands.Command;

/** Presses the default keys and moves the mouse, as a person would. */
final class SimulatedKeyboardAndMouse {
    private final InputBindings bindings = InputBindings.defaults();
    private final InputHandler controls = new InputHandler(() -> bindings);

    void hold(InputAction action, boolean held) {
        KeyOrButton input = bindings.inputsOf(action).get(0);
        if (held) {
            controls.press(input);
        } else {
            controls.release(input);
        }
    }

    void tap(InputAction action) {
        hold(action, true);
        hold(action, false);
    }

    /** -1 is left, 1 is right and 0 is neither. */
    void steer(int side) {
        hold(InputAction.LEFT, side < 0);
        hold(InputAction.RIGHT, side > 0);
    }

    void aim(int degrees) {
        controls.send(new AimAtCommand(degrees));
    }

    List<Command> takeCommands() {
        return controls.takeCommands();
    }
}
