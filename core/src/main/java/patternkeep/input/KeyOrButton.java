package patternkeep.input;

import java.util.List;

/**
 * A key, a mouse button, a wheel direction, a gamepad button or a stick direction. Keys are named by their position on
 * a US keyboard. A key may have modifiers in front of it, as in {@code ctrl+shift+z}.
 */
public record KeyOrButton(String name) {
    private static final String KEYS = """
            a b c d e f g h i j k l m n o p q r s t u v w x y z 0 1 2 3 4 5 6 7 8 9
            f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12 f13 f14 f15 f16 f17 f18 f19 f20 f21 f22 f23 f24
            space enter escape tab backspace insert delete home end page-up page-down up down left right
            left-shift right-shift left-ctrl right-ctrl left-alt right-alt super menu
            caps-lock num-lock scroll-lock print-screen pause
            grave minus equals left-bracket right-bracket backslash semicolon apostrophe comma period slash
            world-1 world-2
            numpad-0 numpad-1 numpad-2 numpad-3 numpad-4 numpad-5 numpad-6 numpad-7 numpad-8 numpad-9
            numpad-dot numpad-divide numpad-multiply numpad-subtract numpad-add numpad-enter numpad-equals
            """;
    private static final String MOUSE = """
            mouse-left mouse-right mouse-middle mouse-back mouse-forward
            wheel-up wheel-down wheel-left wheel-right
            """;
    private static final String GAMEPAD = """
            pad-a pad-b pad-x pad-y pad-lb pad-rb pad-lt pad-rt pad-ls pad-rs pad-back pad-start
            pad-up pad-down pad-left pad-right
            pad-ls-up pad-ls-down pad-ls-left pad-ls-right pad-rs-up pad-rs-down pad-rs-left pad-rs-right
            """;

    private static final List<String> MODIFIERS =
            List.of("left-shift", "right-shift", "left-ctrl", "right-ctrl", "left-alt", "right-alt", "super");

    /** Ctrl with Alt is missing, because Windows reports AltGr in that way, and AltGr types characters. */
    private static final List<String> MODIFIER_PREFIXES =
            List.of("ctrl+", "alt+", "shift+", "ctrl+shift+", "alt+shift+");

    public static final List<String> NAMES = List.of((KEYS + MOUSE + GAMEPAD).split("\\s+"));

    /** The kind of device that an input belongs to. */
    public enum Device {
        KEYBOARD,
        MOUSE,
        GAMEPAD
    }

    public KeyOrButton {
        if (!isValidName(name)) {
            throw new IllegalArgumentException("unknown input " + name);
        }
    }

    public static boolean isValidName(String name) {
        int keyStart = name.lastIndexOf('+') + 1;
        if (keyStart == 0) {
            return NAMES.contains(name);
        }
        String key = name.substring(keyStart);
        return MODIFIER_PREFIXES.contains(name.substring(0, keyStart))
                && NAMES.contains(key)
                && !MODIFIERS.contains(key)
                && new KeyOrButton(key).device() == Device.KEYBOARD;
    }

    /** Whether this is a key with modifiers, such as {@code ctrl+z}. */
    public boolean isCombination() {
        return name.contains("+");
    }

    /** Whether this is Shift, Ctrl, Alt or Cmd itself. */
    public boolean isModifier() {
        return MODIFIERS.contains(name);
    }

    public Device device() {
        if (name.startsWith("pad-")) {
            return Device.GAMEPAD;
        }
        return name.startsWith("mouse-") || name.startsWith("wheel-") ? Device.MOUSE : Device.KEYBOARD;
    }
}
