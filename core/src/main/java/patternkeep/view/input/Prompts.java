package patternkeep.view.input;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;

/** Names the input for an action, on the device that the player used last. */
public final class Prompts {
    private final Supplier<Bindings> bindings;
    private final InputNames names;
    private Input.Device favourite = Input.Device.MOUSE;
    private int switches;

    public Prompts(Supplier<Bindings> bindings, InputNames names) {
        this.bindings = bindings;
        this.names = names;
    }

    /** {@code MOUSE} stands for mouse and keyboard together, and {@code KEYBOARD} for keys alone. */
    public Input.Device favourite() {
        return favourite;
    }

    /** How often the favourite has changed. Whoever shows a prompt need only ask again when this does. */
    public int switches() {
        return switches;
    }

    public void notePointer() {
        favour(Input.Device.MOUSE);
    }

    private void favour(Input.Device device) {
        if (device != favourite) {
            favourite = device;
            switches++;
        }
    }

    /** A mouse player presses keys all the time. Only aiming or firing by key says that the mouse is put away. */
    public void notePress(Input input, Layer layer) {
        boolean fightsByKey = switch (bindings.get().actionOf(layer, input)) {
            case PRIMARY, SECONDARY -> !needsKeyToFire(bindings.get().actionOf(layer, input));
            case AIM_UP, AIM_DOWN, AIM_LEFT, AIM_RIGHT -> true;
            default -> false;
        };
        if (input.device() != Input.Device.KEYBOARD || fightsByKey || favourite == Input.Device.GAMEPAD) {
            favour(input.device());
        }
    }

    /** With the other slot on the mouse and this one not, the key belongs to a mouse player. */
    private boolean needsKeyToFire(Action slot) {
        Action other = slot == Action.PRIMARY ? Action.SECONDARY : Action.PRIMARY;
        return first(slot, Input.Device.MOUSE::equals).isEmpty()
                && first(other, Input.Device.MOUSE::equals).isPresent();
    }

    public String of(Action action) {
        Optional<Input> input = favourite == Input.Device.MOUSE ? Optional.empty() : first(action, favourite::equals);
        if (favourite != Input.Device.GAMEPAD) {
            input = input.or(() -> first(action, device -> device != Input.Device.GAMEPAD));
        }
        return input.map(names::of).orElse("unbound");
    }

    private Optional<Input> first(Action action, Predicate<Input.Device> device) {
        return bindings.get().inputsOf(action).stream()
                .filter(input -> device.test(input.device()))
                .findFirst();
    }

    public InputNames names() {
        return names;
    }
}
