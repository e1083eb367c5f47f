package patternkeep.view.input;

import java.text.Normalizer;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.input.KeyOrButton;

/**
 * Decides which typed characters count as text. A key that triggered an action types nothing. If it is a dead key (one
 * that adds an accent to the next letter), the next letter does not get its accent.
 */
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
    private @Nullable KeyOrButton mutedKey;
    /** True after a muted key typed nothing. It was a dead key, and the operating system is holding its accent. */
    private boolean accentPending;
    /** The key pressed after a dead key. Some systems drop it if the two do not make a letter. */
    private @Nullable KeyOrButton keyAfterAccent;

    public TypedTextFilter(KeyboardLayout layout, Consumer<String> text) {
        this.layout = layout;
        this.text = text;
    }

    /** Whether the key types a character on every layout. */
    public static boolean isTextKey(KeyOrButton input) {
        return input.name().length() == 1 || PUNCTUATION.contains(input.name());
    }

    /** {@code forText} is false if the press triggered an action, or if the screen handled it. */
    public void pressed(KeyOrButton input, boolean forText) {
        if (input.device() != KeyOrButton.Device.KEYBOARD) {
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

    /** A press with Ctrl held. It types nothing, and leaves no accent even on a dead key. */
    public void pressedWithCtrl(KeyOrButton input) {
        typeKeyAfterAccent();
        mutedKey = input;
    }

    /** A key without a name may type a character, even if the key of an action is still down. */
    public void unknownKeyPressed() {
        mutedKey = null;
    }

    public void released(KeyOrButton input) {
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

    /** A letter key is never a dead key, although it types nothing while Ctrl is held. */
    private boolean printsALetter(KeyOrButton key) {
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
