package patternkeep.input;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which input does which action. In each layer an input has one action; an action may have many inputs. */
public final class InputBindings {
    private final Map<Key, InputAction> actions = new LinkedHashMap<>();

    /** The answers of {@link #inputsOf}, which is asked on every tick. */
    private final Map<InputAction, List<Input>> inputsCache = new EnumMap<>(InputAction.class);

    private record Key(InputContext context, Input input) {}

    /** Keyboard and mouse, keyboard alone and gamepad, all at once. */
    public static InputBindings defaults() {
        InputBindings bindings = new InputBindings();
        for (InputAction action : InputAction.values()) {
            defaultsOf(action).forEach(name -> bindings.bind(new Input(name), action));
        }
        return bindings;
    }

    private static List<String> defaultsOf(InputAction action) {
        return switch (action) {
            case LEFT -> List.of("a", "left", "pad-ls-left");
            case RIGHT -> List.of("d", "right", "pad-ls-right");
            case JUMP -> List.of("space", "w", "pad-a");
            case DUCK -> List.of("s", "down", "pad-ls-down");
            case DIVE -> List.of("left-shift", "right-shift", "pad-b");
            case PRIMARY -> List.of("mouse-left", "j", "pad-rt");
            case SECONDARY -> List.of("mouse-right", "k", "pad-lt");
            case SWAP_MODES -> List.of("f", "pad-y");
            case NEXT_WEAPON -> List.of("e", "wheel-down", "pad-rb");
            case PREVIOUS_WEAPON -> List.of("q", "wheel-up", "pad-lb");
            case AIM_UP -> List.of("i", "up", "pad-rs-up");
            case AIM_DOWN -> List.of("m", "pad-rs-down");
            case AIM_LEFT -> List.of("u", "pad-rs-left");
            case AIM_RIGHT -> List.of("o", "pad-rs-right");
            case REWIND -> List.of("r", "right-ctrl", "pad-x");
            // On many layouts the key left of 1 is a dead key.
            case CONSOLE -> List.of("f1", "grave", "pad-rs");
            case LENS -> List.of("tab", "f2", "pad-back");
            case PAUSE -> List.of("escape", "p", "pad-start");
            case MENU_UP -> List.of("up", "w", "pad-up");
            case MENU_DOWN -> List.of("down", "s", "pad-down");
            case MENU_LEFT -> List.of("left", "a", "pad-left");
            case MENU_RIGHT -> List.of("right", "d", "pad-right");
            case MENU_ACCEPT -> List.of("enter", "space", "pad-a");
            case MENU_BACK -> List.of("escape", "backspace", "pad-b");
            case MENU_CLEAR -> List.of("delete", "mouse-right", "pad-x");
            case MENU_PREVIOUS_TAB -> List.of("q", "page-up", "pad-lb");
            case MENU_NEXT_TAB -> List.of("e", "page-down", "pad-rb");
            case CONSOLE_RUN -> List.of("enter", "numpad-enter", "pad-y");
            case CONSOLE_CLOSE -> List.of("escape", "pad-b");
            case CONSOLE_COMPLETE -> List.of("tab", "pad-a");
            case CONSOLE_PREVIOUS_WORD -> List.of("f2", "pad-left");
            case CONSOLE_NEXT_WORD -> List.of("f3", "pad-right");
            case CONSOLE_OLDER -> List.of("up", "pad-up");
            case CONSOLE_NEWER -> List.of("down", "pad-down");
            case CONSOLE_LEFT -> List.of("left", "pad-ls-left");
            case CONSOLE_RIGHT -> List.of("right", "pad-ls-right");
            case CONSOLE_HOME -> List.of("home", "pad-lb");
            case CONSOLE_END -> List.of("end", "pad-rb");
            case CONSOLE_ERASE -> List.of("backspace", "pad-x");
            case CONSOLE_DELETE -> List.of("delete", "pad-lt");
            case CONSOLE_PASTE -> List.of("insert", "mouse-middle", "pad-back");
            case CONSOLE_SCROLL_UP -> List.of("page-up", "wheel-up", "pad-rs-up");
            case CONSOLE_SCROLL_DOWN -> List.of("page-down", "wheel-down", "pad-rs-down");
            default -> defaultsInTheLens(action);
        };
    }

    private static List<String> defaultsInTheLens(InputAction action) {
        return switch (action) {
            case LENS_INTO -> List.of("right", "d", "pad-right");
            case LENS_BACK -> List.of("left", "a", "pad-left");
            case LENS_OVER -> List.of("down", "s", "pad-down");
            case LENS_OUT -> List.of("up", "w", "pad-up");
            case LENS_FIRST -> List.of("home", "pad-ls-left");
            case LENS_LAST -> List.of("end", "pad-ls-right");
            case LENS_PLAY -> List.of("space", "pad-a");
            case LENS_STRIDE -> List.of("l", "pad-ls");
            case LENS_FOLD -> List.of("u", "pad-rs");
            case LENS_EARLIER -> List.of("q", "pad-lb");
            case LENS_LATER -> List.of("e", "pad-rb");
            case LENS_FILTER -> List.of("f", "pad-lt");
            case LENS_WHAT_IF -> List.of("enter", "i", "pad-y");
            case LENS_BREAK -> List.of("b", "pad-rt");
            case LENS_EXPORT -> List.of("x", "pad-back");
            case LENS_LESSON -> List.of("t", "pad-rs-right");
            case LENS_PANE -> List.of("v", "pad-x");
            case LENS_SCROLL_UP -> List.of("page-up", "wheel-up", "pad-rs-up");
            case LENS_SCROLL_DOWN -> List.of("page-down", "wheel-down", "pad-rs-down");
            case LENS_MENU -> List.of("h", "f1", "pad-start");
            case LENS_CLOSE -> List.of("escape", "pad-b");
            default -> List.of();
        };
    }

    public InputBindings copy() {
        InputBindings copy = new InputBindings();
        copy.actions.putAll(actions);
        return copy;
    }

    /** The input stops doing whatever it did in the action's layer. */
    public void bind(Input input, InputAction action) {
        actions.put(new Key(action.inputContext(), input), action);
        inputsCache.clear();
    }

    public InputAction actionOf(InputContext context, Input input) {
        return actions.getOrDefault(new Key(context, input), InputAction.NONE);
    }

    public List<Input> inputsOf(InputAction action) {
        List<Input> known = inputsCache.get(action);
        return known != null ? known : inputsCache.computeIfAbsent(action, this::findInputs);
    }

    private List<Input> findInputs(InputAction action) {
        return actions.entrySet().stream()
                .filter(entry -> entry.getValue() == action)
                .map(entry -> entry.getKey().input())
                .toList();
    }
}
