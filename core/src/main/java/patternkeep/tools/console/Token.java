package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;

/**
 * The smallest piece of a line that has a meaning.
 *
 * @param text as it was typed
 * @param meaning a word with its case folded, or a string without its quotes and escapes
 * @param spaced whether white space comes before it
 */
@Role(pattern = INTERPRETER, as = "token")
record Token(Type type, String text, String meaning, boolean spaced, Place place) {
    enum Type {
        WORD,
        NUMBER,
        STRING,
        SYMBOL,
        END
    }

    /** Whether this is that keyword or symbol. A string never is. */
    boolean is(String spelling) {
        return type != Type.STRING && meaning.equals(spelling);
    }

    BadInput insteadOf(String wanted) {
        String found = type == Type.END ? "the end of the line" : Printable.quoted(text);
        return new BadInput(place, "expected " + wanted + ", but found " + found);
    }
}
