package patternkeep.view.input;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;

/** Chooses which key or button to show for an action, from the device that the player used last. */
public final class ButtonPrompts {
    private final Supplier<InputBindings> bindings;
    private final InputDisplayNames names;
    private Input.Device activeDevice = Input.Device.MOUSE;

    public ButtonPrompts(Supplier<InputBindings> bindings, InputDisplayNames names) {
        this.bindings = bindings;
        this.names = names;
    }

    /** {@code MOUSE} stands for mouse and keyboard together, and {@code KEYBOARD} for keys alone. */
    public Input.Device activeDevice() {
        return activeDevice;
    }

    public void onPointerMoved() {
        activeDevice = Input.Device.MOUSE;
    }

    /** A mouse player also presses keys. So only aiming or firing by key switches from the mouse to the keyboard. */
    public void onPress(Input input, InputContext context) {
        InputAction action = bindings.get().actionOf(context, input);
        boolean fightsByKey = switch (action) {
            case PRIMARY, SECONDARY -> !needsKeyToFire(action);
            case AIM_UP, AIM_DOWN, AIM_LEFT, AIM_RIGHT -> true;
            default -> false;
        };
        if (input.device() != Input.Device.KEYBOARD || fightsByKey || activeDevice == Input.Device.GAMEPAD) {
            activeDevice = input.device();
        }
    }

    /** True if only the other slot is on the mouse. A mouse player must then use a key for this one. */
    private boolean needsKeyToFire(InputAction slot) {
        InputAction other = slot == InputAction.PRIMARY ? InputAction.SECONDARY : InputAction.PRIMARY;
        return firstInput(slot, Input.Device.MOUSE::equals).isEmpty()
                && firstInput(other, Input.Device.MOUSE::equals).isPresent();
    }

    public String inputNameFor(InputAction action) {
        Optional<Input> input =
                activeDevice == Input.Device.MOUSE ? Optional.empty() : firstInput(action, activeDevice::equals);
        if (activeDevice != Input.Device.GAMEPAD) {
            input = input.or(() -> firstInput(action, device -> device != Input.Device.GAMEPAD));
        }
        return input.map(names::of).orElse("unbound");
    }

    private Optional<Input> firstInput(InputAction action, Predicate<Input.Device> device) {
        return bindings.get().inputsOf(action).stream()
                .filter(input -> device.test(input.device()))
                .findFirst();
    }

    public InputDisplayNames names() {
        return names;
    }
}
