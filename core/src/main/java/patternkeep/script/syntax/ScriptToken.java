package patternkeep.script.syntax;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.rules.Role;

/**
 * One word, number, string or symbol of a line.
 *
 * @param text as it was typed
 * @param value a word in lower case, or a string without its quotes and escapes
 * @param afterSpace whether white space comes before it
 */
@Role(pattern = INTERPRETER, as = "token")
public record ScriptToken(Type type, String text, String value, boolean afterSpace, FilePosition position) {
    /** {@code END} is the last token of every line. */
    public enum Type {
        WORD,
        NUMBER,
        STRING,
        SYMBOL,
        END
    }

    /** Whether this is that keyword or symbol. A string never is. */
    public boolean is(String spelling) {
        return type != Type.STRING && value.equals(spelling);
    }

    public BadInputException errorExpected(String wanted) {
        String found = type == Type.END ? "the end of the line" : PrintableText.quote(text);
        return new BadInputException(position, "expected " + wanted + ", but found " + found);
    }
}
