package patternkeep.view.input;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;

/** Chooses which key or button to show for an action, from the device that the player used last. */
public final class ButtonPrompts {
    private final Supplier<InputBindings> bindings;
    private final InputDisplayNames names;
    private KeyOrButton.Device activeDevice = KeyOrButton.Device.MOUSE;

    public ButtonPrompts(Supplier<InputBindings> bindings, InputDisplayNames names) {
        this.bindings = bindings;
        this.names = names;
    }

    /** {@code MOUSE} stands for mouse and keyboard together, and {@code KEYBOARD} for keys alone. */
    public KeyOrButton.Device activeDevice() {
        return activeDevice;
    }

    public void onPointerMoved() {
        activeDevice = KeyOrButton.Device.MOUSE;
    }

    /** A mouse player also presses keys. So only aiming or firing by key switches from the mouse to the keyboard. */
    public void onPress(KeyOrButton input, InputContext context) {
        InputAction action = bindings.get().actionOf(context, input);
        boolean fightsByKey = switch (action) {
            case PRIMARY, SECONDARY -> !needsKeyToFire(action);
            case AIM_UP, AIM_DOWN, AIM_LEFT, AIM_RIGHT -> true;
            default -> false;
        };
        if (input.device() != KeyOrButton.Device.KEYBOARD
                || fightsByKey
                || activeDevice == KeyOrButton.Device.GAMEPAD) {
            activeDevice = input.device();
        }
    }

    /** True if only the other slot is on the mouse. A mouse player must then use a key for this one. */
    private boolean needsKeyToFire(InputAction slot) {
        InputAction other = slot == InputAction.PRIMARY ? InputAction.SECONDARY : InputAction.PRIMARY;
        return firstInput(slot, KeyOrButton.Device.MOUSE::equals).isEmpty()
                && firstInput(other, KeyOrButton.Device.MOUSE::equals).isPresent();
    }

    public String inputNameFor(InputAction action) {
        Optional<KeyOrButton> input =
                activeDevice == KeyOrButton.Device.MOUSE ? Optional.empty() : firstInput(action, activeDevice::equals);
        if (activeDevice != KeyOrButton.Device.GAMEPAD) {
            input = input.or(() -> firstInput(action, device -> device != KeyOrButton.Device.GAMEPAD));
        }
        return input.map(names::of).orElse("unbound");
    }

    private Optional<KeyOrButton> firstInput(InputAction action, Predicate<KeyOrButton.Device> device) {
        return bindings.get().inputsOf(action).stream()
                .filter(input -> device.test(input.device()))
                .findFirst();
    }

    public InputDisplayNames names() {
        return names;
    }
}
