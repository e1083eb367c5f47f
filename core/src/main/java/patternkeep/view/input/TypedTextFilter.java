package patternkeep.view.input;

import java.text.Normalizer;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.input.Input;

/** Decides which typed characters are text. A key that did something else types nothing, now or by its accent. */
public final class TypedTextFilter {
    private static final Set<String> PUNCTUATION = Set.of(
            "grave",
            "minus",
            "equals",
            "left-bracket",
            "right-bracket",
            "backslash",
            "semicolon",
            "apostrophe",
            "comma",
            "period",
            "slash",
            "world-1",
            "world-2");
    private static final String LONE_ACCENTS = "`´^¨~ˇ¸°'\"";

    private final KeyboardLayout layout;
    private final Consumer<String> text;
    private @Nullable Input mutedKey;
    /** A muted key typed nothing, so it was a dead key, and the system is holding its accent. */
    private boolean accentPending;
    /** The key after a dead one. Some systems swallow it if the two make no letter. */
    private @Nullable Input keyAfterAccent;

    public TypedTextFilter(KeyboardLayout layout, Consumer<String> text) {
        this.layout = layout;
        this.text = text;
    }

    /** Whether the key is one that types, on any layout. */
    public static boolean isTextKey(Input input) {
        return input.name().length() == 1 || PUNCTUATION.contains(input.name());
    }

    /** {@code forText} is false if the press was an action, or went to a page that takes no text. */
    public void pressed(Input input, boolean forText) {
        if (input.device() != Input.Device.KEYBOARD) {
            return;
        }
        typeKeyAfterAccent();
        mutedKey = forText ? null : input;
        if (isTextKey(input) && !forText) {
            accentPending = !printsALetter(input);
        } else if (isTextKey(input) && accentPending) {
            keyAfterAccent = input;
        }
    }

    public void released(Input input) {
        if (input.equals(keyAfterAccent)) {
            typeKeyAfterAccent();
        }
        if (input.equals(mutedKey)) {
            mutedKey = null;
        }
    }

    public void typed(char letter) {
        if (Character.isISOControl(letter)) {
            return;
        }
        String typed = String.valueOf(letter);
        if (mutedKey == null && !accentPending) {
            text.accept(typed);
        } else if (mutedKey == null && LONE_ACCENTS.indexOf(letter) < 0) {
            text.accept(Normalizer.normalize(typed, Normalizer.Form.NFD).substring(0, 1));
        }
        accentPending = false;
        keyAfterAccent = null;
    }

    /** Such a key is never dead, though with Ctrl it types nothing. */
    private boolean printsALetter(Input key) {
        return layout.printedOn(KeyCodes.codeOf(key))
                .filter(name -> name.chars().allMatch(Character::isLetter))
                .isPresent();
    }

    private void typeKeyAfterAccent() {
        if (keyAfterAccent != null) {
            layout.printedOn(KeyCodes.codeOf(keyAfterAccent)).ifPresent(text);
            accentPending = false;
            keyAfterAccent = null;
        }
    }
}
