package patternkeep.tools.settings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import patternkeep.rules.Named;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Input;

/** Ready-made tables of controls. They differ in keys and mouse; the gamepad is the same in all. */
public enum Preset implements Named {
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
        Map<Action, String> keys = new EnumMap<>(Action.class);
        keys.put(Action.LEFT, "j left");
        keys.put(Action.RIGHT, "l right");
        keys.put(Action.JUMP, "space i");
        keys.put(Action.DUCK, "k down");
        keys.put(Action.DIVE, "right-shift semicolon");
        keys.put(Action.PRIMARY, "mouse-left f");
        keys.put(Action.SECONDARY, "mouse-right g");
        keys.put(Action.SWAP_MODES, "h");
        keys.put(Action.NEXT_WEAPON, "o wheel-down");
        keys.put(Action.PREVIOUS_WEAPON, "u wheel-up");
        keys.put(Action.AIM_UP, "w up");
        keys.put(Action.AIM_DOWN, "s");
        keys.put(Action.AIM_LEFT, "a");
        keys.put(Action.AIM_RIGHT, "d");
        keys.put(Action.MENU_UP, "up i");
        keys.put(Action.MENU_DOWN, "down k");
        keys.put(Action.MENU_LEFT, "left j");
        keys.put(Action.MENU_RIGHT, "right l");
        keys.put(Action.LENS_INTO, "right l");
        keys.put(Action.LENS_BACK, "left j");
        keys.put(Action.LENS_OVER, "down k");
        keys.put(Action.LENS_OUT, "up i");
        keys.put(Action.LENS_STRIDE, "n");
        keys.put(Action.LENS_FOLD, "m");
        keys.put(Action.LENS_EARLIER, "u");
        keys.put(Action.LENS_LATER, "o");
        return defaultsWith(keys);
    }

    private static ControlScheme keyboardOnly() {
        Map<Action, String> keys = new EnumMap<>(Action.class);
        keys.put(Action.PRIMARY, "j");
        keys.put(Action.SECONDARY, "k");
        keys.put(Action.NEXT_WEAPON, "e");
        keys.put(Action.PREVIOUS_WEAPON, "q");
        keys.put(Action.AIM_DOWN, "m down");
        keys.put(Action.AIM_LEFT, "u left");
        keys.put(Action.AIM_RIGHT, "o right");
        keys.put(Action.MENU_CLEAR, "delete");
        keys.put(Action.CONSOLE_PASTE, "insert");
        keys.put(Action.CONSOLE_SCROLL_UP, "page-up");
        keys.put(Action.CONSOLE_SCROLL_DOWN, "page-down");
        keys.put(Action.LENS_SCROLL_UP, "page-up");
        keys.put(Action.LENS_SCROLL_DOWN, "page-down");
        return defaultsWith(keys);
    }

    private static ControlScheme defaultsWith(Map<Action, String> keys) {
        ControlScheme scheme = ControlScheme.defaults();
        for (Map.Entry<Action, String> row : keys.entrySet()) {
            Stream<Input> chosen = Arrays.stream(row.getValue().split(" ")).map(Input::new);
            Stream<Input> pad = scheme.input(new Cell(row.getKey(), Column.PAD)).stream();
            scheme = scheme.with(row.getKey(), Stream.concat(chosen, pad).toList());
        }
        return scheme;
    }
}
