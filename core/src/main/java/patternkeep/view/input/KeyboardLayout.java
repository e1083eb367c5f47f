package patternkeep.view.input;

import java.util.Optional;

/** The user's keyboard layout. */
public interface KeyboardLayout {
    /** What is printed on the key with this libGDX code, if it types a character. */
    Optional<String> printedOn(int keyCode);
}
