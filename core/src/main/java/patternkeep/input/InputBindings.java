package patternkeep.input;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The table from inputs to actions. An input has one action in each context. An action may have many inputs. */
public final class InputBindings {
    private static final InputBindings DEFAULTS = createDefaults();

    private final Map<Key, InputAction> actions = new LinkedHashMap<>();

    /** Caches {@link #inputsOf}, which is called on every tick. */
    private final Map<InputAction, List<KeyOrButton>> inputsCache = new EnumMap<>(InputAction.class);

    private record Key(InputContext context, KeyOrButton input) {}

    /** The default inputs for keyboard, mouse and gamepad. */
    public static InputBindings defaults() {
        return DEFAULTS.copy();
    }

    private static InputBindings createDefaults() {
        InputBindings bindings = new InputBindings();
        for (InputAction action : InputAction.values()) {
            action.defaultInputs().forEach(input -> bindings.bind(input, action));
        }
        return bindings;
    }

    public InputBindings copy() {
        InputBindings copy = new InputBindings();
        copy.actions.putAll(actions);
        return copy;
    }

    /** Replaces the input's previous action in the same context. */
    public void bind(KeyOrButton input, InputAction action) {
        actions.put(new Key(action.inputContext(), input), action);
        inputsCache.clear();
    }

    public InputAction actionOf(InputContext context, KeyOrButton input) {
        return actions.getOrDefault(new Key(context, input), InputAction.NONE);
    }

    public List<KeyOrButton> inputsOf(InputAction action) {
        List<KeyOrButton> known = inputsCache.get(action);
        return known != null ? known : inputsCache.computeIfAbsent(action, this::findInputs);
    }

    private List<KeyOrButton> findInputs(InputAction action) {
        return actions.entrySet().stream()
                .filter(entry -> entry.getValue() == action)
                .map(entry -> entry.getKey().input())
                .toList();
    }
}
