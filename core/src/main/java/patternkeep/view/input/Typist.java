package patternkeep.view.input;

import java.text.Normalizer;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Input;

/** Decides which typed characters are text. A key that did something else types nothing, now or by its accent. */
public final class Typist {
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

    private final KeyLayout layout;
    private final Consumer<String> text;
    private @Nullable Input muted;
    /** A muted key typed nothing, so it was a dead key, and the system is holding its accent. */
    private boolean accentWaits;
    /** The key after a dead one. Some systems swallow it if the two make no letter. */
    private @Nullable Input owed;

    public Typist(KeyLayout layout, Consumer<String> text) {
        this.layout = layout;
        this.text = text;
    }

    /** Whether the key is one that types, on any layout. */
    public static boolean types(Input input) {
        return input.name().length() == 1 || PUNCTUATION.contains(input.name());
    }

    /** {@code forText} is false if the press was an action, or went to a page that takes no text. */
    public void pressed(Input input, boolean forText) {
        if (input.device() != Input.Device.KEYBOARD) {
            return;
        }
        settle();
        muted = forText ? null : input;
        if (types(input) && !forText) {
            accentWaits = !printsALetter(input);
        } else if (types(input) && accentWaits) {
            owed = input;
        }
    }

    public void released(Input input) {
        if (input.equals(owed)) {
            settle();
        }
        if (input.equals(muted)) {
            muted = null;
        }
    }

    public void typed(char letter) {
        if (Character.isISOControl(letter)) {
            return;
        }
        String typed = String.valueOf(letter);
        if (muted == null && !accentWaits) {
            text.accept(typed);
        } else if (muted == null && LONE_ACCENTS.indexOf(letter) < 0) {
            text.accept(Normalizer.normalize(typed, Normalizer.Form.NFD).substring(0, 1));
        }
        accentWaits = false;
        owed = null;
    }

    /** Such a key is never dead, though with Ctrl it types nothing. */
    private boolean printsALetter(Input key) {
        return layout.printedOn(KeyCodes.codeOf(key))
                .filter(name -> name.chars().allMatch(Character::isLetter))
                .isPresent();
    }

    private void settle() {
        if (owed != null) {
            layout.printedOn(KeyCodes.codeOf(owed)).ifPresent(text);
            accentWaits = false;
            owed = null;
        }
    }
}
