package patternkeep.settings;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.KeyOrButton;

/** Adds bindings to the player's own, so that every menu can be used with only a keyboard or only a gamepad. */
record GuaranteedMenuBindings(InputBindings bindings) {
    /** These are enough to use every menu. The other menu actions are only short cuts. */
    static final List<InputAction> REQUIRED_ACTIONS = List.of(
            InputAction.PAUSE,
            InputAction.MENU_UP,
            InputAction.MENU_DOWN,
            InputAction.MENU_LEFT,
            InputAction.MENU_RIGHT,
            InputAction.MENU_ACCEPT,
            InputAction.MENU_BACK);

    private static final List<KeyOrButton.Device> DEVICES =
            List.of(KeyOrButton.Device.KEYBOARD, KeyOrButton.Device.GAMEPAD);
    private static final Map<InputAction, KeyOrButton> STICK = Map.of(
            InputAction.MENU_UP, new KeyOrButton("pad-ls-up"),
            InputAction.MENU_DOWN, new KeyOrButton("pad-ls-down"),
            InputAction.MENU_LEFT, new KeyOrButton("pad-ls-left"),
            InputAction.MENU_RIGHT, new KeyOrButton("pad-ls-right"));
    // The first inputs are on every keyboard and gamepad, and are seldom pressed by accident.
    private static final List<KeyOrButton> SPARE_INPUTS = Stream.concat(
                    Stream.of("tab", "backspace", "enter", "pad-back", "pad-start", "pad-x", "pad-y"),
                    KeyOrButton.NAMES.stream())
            .map(KeyOrButton::new)
            .toList();

    // The editor needs the other keys for typing.
    private static final List<KeyOrButton> SPARE_EDITOR_INPUTS = KeyOrButton.NAMES.stream()
            .filter(name -> name.matches("f\\d+|pad-.*"))
            .map(KeyOrButton::new)
            .toList();

    /** Works in rounds, so that one action's spare input is never another action's free default. */
    void addAll() {

        REQUIRED_ACTIONS.forEach(
                action -> bindFirstFree(action, ControlScheme.defaults().inputsOf(action)));
        REQUIRED_ACTIONS.forEach(this::addStick);
        REQUIRED_ACTIONS.forEach(action -> bindFirstFree(action, SPARE_INPUTS));
        REQUIRED_ACTIONS.forEach(this::forceDefaultPadInput);
        bindFirstFree(InputAction.EDITOR_LEAVE, ControlScheme.defaults().inputsOf(InputAction.EDITOR_LEAVE));
        bindFirstFree(InputAction.EDITOR_LEAVE, SPARE_EDITOR_INPUTS);
    }

    private void bindFirstFree(InputAction action, List<KeyOrButton> candidates) {
        for (KeyOrButton.Device device : DEVICES) {
            if (lacks(action, device)) {
                candidates.stream()
                        .filter(input -> input.device() == device && isFree(action, input))
                        .findFirst()
                        .ifPresent(input -> bindings.bind(input, action));
            }
        }
    }

    private void addStick(InputAction action) {
        KeyOrButton direction = STICK.get(action);
        if (direction != null && isFree(action, direction)) {
            bindings.bind(direction, action);
        }
    }

    /** If every gamepad input is taken, the action takes its default from another action. The menus must work. */
    private void forceDefaultPadInput(InputAction action) {
        if (lacks(action, KeyOrButton.Device.GAMEPAD)) {
            ControlScheme.defaults()
                    .input(new BindingCell(action, BindingColumn.PAD))
                    .ifPresent(input -> bindings.bind(input, action));
        }
    }

    private boolean lacks(InputAction action, KeyOrButton.Device device) {
        return bindings.inputsOf(action).stream().noneMatch(input -> input.device() == device);
    }

    private boolean isFree(InputAction action, KeyOrButton input) {
        return bindings.actionOf(action.inputContext(), input) == InputAction.NONE;
    }
}
