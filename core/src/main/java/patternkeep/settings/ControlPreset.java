package patternkeep.settings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import patternkeep.input.Input;
import patternkeep.input.InputAction;
import patternkeep.rules.HasTextId;

/** Ready-made control schemes. They differ in keys and mouse buttons, and share the gamepad inputs. */
public enum ControlPreset implements HasTextId {
    DEFAULT,
    /** The mouse in the left hand, and the right hand on I, J, K and L or on the arrows. */
    LEFT_HANDED,
    /** The left hand moves; the right hand fires and aims. */
    KEYBOARD_ONLY;

    public ControlScheme scheme() {
        return switch (this) {
            case DEFAULT -> ControlScheme.defaults();
            case LEFT_HANDED -> leftHanded();
            case KEYBOARD_ONLY -> keyboardOnly();
        };
    }

    private static ControlScheme leftHanded() {
        Map<InputAction, String> keys = new EnumMap<>(InputAction.class);
        keys.put(InputAction.LEFT, "j left");
        keys.put(InputAction.RIGHT, "l right");
        keys.put(InputAction.JUMP, "space i");
        keys.put(InputAction.DUCK, "k down");
        keys.put(InputAction.DIVE, "right-shift semicolon");
        keys.put(InputAction.PRIMARY, "mouse-left f");
        keys.put(InputAction.SECONDARY, "mouse-right g");
        keys.put(InputAction.SWAP_MODES, "h");
        keys.put(InputAction.NEXT_WEAPON, "o wheel-down");
        keys.put(InputAction.PREVIOUS_WEAPON, "u wheel-up");
        keys.put(InputAction.AIM_UP, "w up");
        keys.put(InputAction.AIM_DOWN, "s");
        keys.put(InputAction.AIM_LEFT, "a");
        keys.put(InputAction.AIM_RIGHT, "d");
        keys.put(InputAction.MENU_UP, "up i");
        keys.put(InputAction.MENU_DOWN, "down k");
        keys.put(InputAction.MENU_LEFT, "left j");
        keys.put(InputAction.MENU_RIGHT, "right l");
        keys.put(InputAction.LENS_INTO, "right l");
        keys.put(InputAction.LENS_BACK, "left j");
        keys.put(InputAction.LENS_OVER, "down k");
        keys.put(InputAction.LENS_OUT, "up i");
        keys.put(InputAction.LENS_STRIDE, "n");
        keys.put(InputAction.LENS_FOLD, "m");
        keys.put(InputAction.LENS_EARLIER, "u");
        keys.put(InputAction.LENS_LATER, "o");
        return defaultsWith(keys);
    }

    private static ControlScheme keyboardOnly() {
        Map<InputAction, String> keys = new EnumMap<>(InputAction.class);
        keys.put(InputAction.PRIMARY, "j");
        keys.put(InputAction.SECONDARY, "k");
        keys.put(InputAction.NEXT_WEAPON, "e");
        keys.put(InputAction.PREVIOUS_WEAPON, "q");
        keys.put(InputAction.AIM_DOWN, "m down");
        keys.put(InputAction.AIM_LEFT, "u left");
        keys.put(InputAction.AIM_RIGHT, "o right");
        keys.put(InputAction.MENU_CLEAR, "delete");
        keys.put(InputAction.CONSOLE_PASTE, "insert");
        keys.put(InputAction.CONSOLE_SCROLL_UP, "page-up");
        keys.put(InputAction.CONSOLE_SCROLL_DOWN, "page-down");
        keys.put(InputAction.LENS_SCROLL_UP, "page-up");
        keys.put(InputAction.LENS_SCROLL_DOWN, "page-down");
        return defaultsWith(keys);
    }

    private static ControlScheme defaultsWith(Map<InputAction, String> keys) {
        ControlScheme scheme = ControlScheme.defaults();
        for (Map.Entry<InputAction, String> row : keys.entrySet()) {
            Stream<Input> chosen = Arrays.stream(row.getValue().split(" ")).map(Input::new);
            Stream<Input> pad = scheme.input(new BindingCell(row.getKey(), BindingColumn.PAD)).stream();
            scheme = scheme.with(row.getKey(), Stream.concat(chosen, pad).toList());
        }
        return scheme;
    }
}
