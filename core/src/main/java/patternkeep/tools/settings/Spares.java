package patternkeep.tools.settings;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Input;

/** Adds inputs to the player's own until a keyboard alone, or a gamepad alone, can open and work every menu. */
final class Spares {
    /** Every other action of a menu is a short cut to something that these reach too. */
    static final List<Action> VITAL = List.of(
            Action.PAUSE,
            Action.MENU_UP,
            Action.MENU_DOWN,
            Action.MENU_LEFT,
            Action.MENU_RIGHT,
            Action.MENU_ACCEPT,
            Action.MENU_BACK);

    private static final List<Input.Device> DEVICES = List.of(Input.Device.KEYBOARD, Input.Device.GAMEPAD);
    private static final Map<Action, Input> STICK = Map.of(
            Action.MENU_UP, new Input("pad-ls-up"),
            Action.MENU_DOWN, new Input("pad-ls-down"),
            Action.MENU_LEFT, new Input("pad-ls-left"),
            Action.MENU_RIGHT, new Input("pad-ls-right"));
    // First come inputs that every keyboard and pad has, and that are seldom pressed by accident.
    private static final List<Input> RESERVE = Stream.concat(
                    Stream.of("tab", "backspace", "enter", "pad-back", "pad-start", "pad-x", "pad-y"),
                    Input.NAMES.stream())
            .map(Input::new)
            .toList();

    private final Bindings bindings;

    Spares(Bindings bindings) {
        this.bindings = bindings;
    }

    /** In rounds, so that no action's last resort takes the natural input of another. */
    void handOut() {

        VITAL.forEach(action -> supply(action, ControlScheme.defaults().inputsOf(action)));
        VITAL.forEach(this::addStick);
        VITAL.forEach(action -> supply(action, RESERVE));
        VITAL.forEach(this::insist);
    }

    private void supply(Action action, List<Input> candidates) {
        for (Input.Device device : DEVICES) {
            if (lacks(action, device)) {
                candidates.stream()
                        .filter(input -> input.device() == device && isFree(action, input))
                        .findFirst()
                        .ifPresent(input -> bindings.bind(input, action));
            }
        }
    }

    private void addStick(Action action) {
        Input direction = STICK.get(action);
        if (direction != null && isFree(action, direction)) {
            bindings.bind(direction, action);
        }
    }

    /** A layer may have more actions than a pad has inputs. Reaching the menus then outranks the player's choice. */
    private void insist(Action action) {
        if (lacks(action, Input.Device.GAMEPAD)) {
            ControlScheme.defaults()
                    .input(new Cell(action, Column.PAD))
                    .ifPresent(input -> bindings.bind(input, action));
        }
    }

    private boolean lacks(Action action, Input.Device device) {
        return bindings.inputsOf(action).stream().noneMatch(input -> input.device() == device);
    }

    private boolean isFree(Action action, Input input) {
        return bindings.actionOf(action.layer(), input) == Action.NONE;
    }
}
