package patternkeep.view.input;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;

/** Tracks whether Ctrl, Alt and Shift are held, and turns a key press into a combination such as {@code ctrl+z}. */
public final class ModifierKeys {
    private static final Map<String, String> PUNCTUATION_NAMES = Map.of(
            "/",
            "slash",
            ",",
            "comma",
            ".",
            "period",
            ";",
            "semicolon",
            "'",
            "apostrophe",
            "-",
            "minus",
            "=",
            "equals");

    private final KeyboardLayout layout;
    private final Set<String> held = new HashSet<>();

    public ModifierKeys(KeyboardLayout layout) {
        this.layout = layout;
    }

    public void pressed(KeyOrButton input) {
        if (input.isModifier()) {
            held.add(input.name());
        }
    }

    public void released(KeyOrButton input) {
        held.remove(input.name());
    }

    public void releaseAll() {
        held.clear();
    }

    /** The Cmd key of a Mac counts as Ctrl. Ctrl with Alt does not, because that is how Windows reports AltGr. */
    public boolean isCtrlHeld() {
        return isAnyCtrlHeld() && !held.contains("left-alt") && !held.contains("right-alt");
    }

    public boolean isShiftHeld() {
        return held.contains("left-shift") || held.contains("right-shift");
    }

    private boolean isAnyCtrlHeld() {
        return held.contains("left-ctrl") || held.contains("right-ctrl") || held.contains("super");
    }

    /** The key with the modifiers that are held now. A key that types a character is combined only with Ctrl. */
    public KeyOrButton combine(KeyOrButton input) {
        return combine(input, isShiftHeld());
    }

    private KeyOrButton combine(KeyOrButton input, boolean shift) {
        if (input.device() != KeyOrButton.Device.KEYBOARD || input.isModifier()) {
            return input;
        }
        String rest = shift ? "shift+" : "";
        if (isCtrlHeld()) {
            return new KeyOrButton("ctrl+" + rest + printedName(input));
        }
        if (TypedTextFilter.isTextKey(input) || input.name().equals("space")) {
            return input;
        }
        boolean alt = held.contains("left-alt") && !isAnyCtrlHeld();
        return new KeyOrButton((alt ? "alt+" : "") + rest + input.name());
    }

    /**
     * The editor's action for a press. If the whole combination is not bound, Shift is left out, because it only makes
     * a movement select. After that, the key is tried alone.
     */
    public InputAction editorActionOf(KeyOrButton input, InputBindings bindings) {
        for (KeyOrButton candidate : new KeyOrButton[] {combine(input), combine(input, false), input}) {
            InputAction action = bindings.actionOf(InputContext.EDITOR, candidate);
            if (action != InputAction.NONE) {
                return action;
            }
        }
        return InputAction.NONE;
    }

    /** Ctrl+Z is the key marked Z, wherever that is. A digit, or a letter of another alphabet, goes by position. */
    private String printedName(KeyOrButton key) {
        if (!TypedTextFilter.isTextKey(key) || Character.isDigit(key.name().charAt(0))) {
            return key.name();
        }
        Optional<String> printed = layout.printedOn(KeyCodes.codeOf(key)).map(text -> text.toLowerCase(Locale.ROOT));
        return printed.map(text -> text.matches("[a-z]") ? text : PUNCTUATION_NAMES.get(text))
                .orElse(key.name());
    }
}
