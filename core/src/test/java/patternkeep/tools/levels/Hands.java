package patternkeep.tools.levels;

import java.util.List;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.AimAt;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;

/** Works the default keys and the mouse, as a person would. */
final class Hands {
    private final Bindings bindings = Bindings.defaults();
    private final Controls controls = new Controls(() -> bindings);

    void hold(Action action, boolean held) {
        Input input = bindings.inputsOf(action).get(0);
        if (held) {
            controls.press(input);
        } else {
            controls.release(input);
        }
    }

    void tap(Action action) {
        hold(action, true);
        hold(action, false);
    }

    /** -1 is left, 1 is right and 0 is neither. */
    void steer(int side) {
        hold(Action.LEFT, side < 0);
        hold(Action.RIGHT, side > 0);
    }

    void aim(int degrees) {
        controls.send(new AimAt(degrees));
    }

    List<Command> take() {
        return controls.take();
    }
}
