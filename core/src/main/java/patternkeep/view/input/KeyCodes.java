package patternkeep.view.input;

import com.badlogic.gdx.Input.Keys;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import patternkeep.input.KeyOrButton;

/** Converts between libGDX's key codes and inputs. */
final class KeyCodes {
    private static final Map<String, Integer> IRREGULAR_CODES = Map.ofEntries(
            Map.entry("backspace", Keys.BACKSPACE),
            Map.entry("delete", Keys.FORWARD_DEL),
            Map.entry("left-shift", Keys.SHIFT_LEFT),
            Map.entry("right-shift", Keys.SHIFT_RIGHT),
            Map.entry("left-ctrl", Keys.CONTROL_LEFT),
            Map.entry("right-ctrl", Keys.CONTROL_RIGHT),
            Map.entry("left-alt", Keys.ALT_LEFT),
            Map.entry("right-alt", Keys.ALT_RIGHT),
            Map.entry("super", Keys.SYM));
    private static final Map<KeyOrButton, Integer> CODES = new HashMap<>();
    private static final Map<Integer, KeyOrButton> INPUTS = new HashMap<>();

    static {
        for (String name : KeyOrButton.NAMES) {
            KeyOrButton input = new KeyOrButton(name);
            if (input.device() == KeyOrButton.Device.KEYBOARD) {
                int code = IRREGULAR_CODES.containsKey(name) ? IRREGULAR_CODES.get(name) : constantFor(name);
                CODES.put(input, code);
                INPUTS.put(code, input);
            }
        }
    }

    private KeyCodes() {}

    /** Most inputs are named after their constant: {@code page-up} is {@code Keys.PAGE_UP}. */
    private static int constantFor(String name) {
        String prefix = Character.isDigit(name.charAt(0)) ? "NUM_" : "";
        try {
            return Keys.class
                    .getField(prefix + name.toUpperCase(Locale.ROOT).replace('-', '_'))
                    .getInt(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("libGDX has no key " + name, e);
        }
    }

    /** Empty for code 0, which stands for every key that libGDX does not know. */
    static Optional<KeyOrButton> inputOf(int code) {
        return Optional.ofNullable(INPUTS.get(code));
    }

    static int codeOf(KeyOrButton key) {
        return CODES.getOrDefault(key, Keys.UNKNOWN);
    }
}
