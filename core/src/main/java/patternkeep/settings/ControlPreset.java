package patternkeep.settings;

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
        return ControlScheme.defaults()
                .withKeys(InputAction.LEFT, "j left")
                .withKeys(InputAction.RIGHT, "l right")
                .withKeys(InputAction.JUMP, "space i")
                .withKeys(InputAction.DUCK, "k down")
                .withKeys(InputAction.DIVE, "right-shift semicolon")
                .withKeys(InputAction.PRIMARY, "mouse-left f")
                .withKeys(InputAction.SECONDARY, "mouse-right g")
                .withKeys(InputAction.SWAP_MODES, "h")
                .withKeys(InputAction.NEXT_WEAPON, "o wheel-down")
                .withKeys(InputAction.PREVIOUS_WEAPON, "u wheel-up")
                .withKeys(InputAction.AIM_UP, "w up")
                .withKeys(InputAction.AIM_DOWN, "s")
                .withKeys(InputAction.AIM_LEFT, "a")
                .withKeys(InputAction.AIM_RIGHT, "d")
                .withKeys(InputAction.MENU_UP, "up i")
                .withKeys(InputAction.MENU_DOWN, "down k")
                .withKeys(InputAction.MENU_LEFT, "left j")
                .withKeys(InputAction.MENU_RIGHT, "right l")
                .withKeys(InputAction.LENS_INTO, "right l")
                .withKeys(InputAction.LENS_BACK, "left j")
                .withKeys(InputAction.LENS_OVER, "down k")
                .withKeys(InputAction.LENS_OUT, "up i")
                .withKeys(InputAction.LENS_STRIDE, "n")
                .withKeys(InputAction.LENS_FOLD, "m")
                .withKeys(InputAction.LENS_EARLIER, "u")
                .withKeys(InputAction.LENS_LATER, "o");
    }

    private static ControlScheme keyboardOnly() {
        return ControlScheme.defaults()
                .withKeys(InputAction.PRIMARY, "j")
                .withKeys(InputAction.SECONDARY, "k")
                .withKeys(InputAction.NEXT_WEAPON, "e")
                .withKeys(InputAction.PREVIOUS_WEAPON, "q")
                .withKeys(InputAction.AIM_DOWN, "m down")
                .withKeys(InputAction.AIM_LEFT, "u left")
                .withKeys(InputAction.AIM_RIGHT, "o right")
                .withKeys(InputAction.MENU_CLEAR, "delete")
                .withKeys(InputAction.CONSOLE_PASTE, "insert")
                .withKeys(InputAction.CONSOLE_SCROLL_UP, "page-up")
                .withKeys(InputAction.CONSOLE_SCROLL_DOWN, "page-down")
                .withKeys(InputAction.LENS_SCROLL_UP, "page-up")
                .withKeys(InputAction.LENS_SCROLL_DOWN, "page-down");
    }
}
