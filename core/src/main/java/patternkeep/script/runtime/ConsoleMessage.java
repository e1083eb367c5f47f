package patternkeep.script.runtime;

import java.util.function.Consumer;

/**
 * One line of what the console says. Its text may hold any character that a user typed.
 *
 * @param column where in the text a caret belongs, in code points from 1; 0 for nowhere
 */
public record ConsoleMessage(Type type, String text, int column) {
    /** Who speaks, and why. */
    public enum Type {
        /** A statement, as it was written. */
        SOURCE,
        PRINTED,
        NOTE,
        ERROR
    }

    public ConsoleMessage(Type type, String text) {
        this(type, text, 0);
    }

    public static Consumer<ConsoleMessage> printedTo(Consumer<String> lines) {
        return message -> {
            if (message.type() == Type.PRINTED) {
                lines.accept(message.text());
            }
        };
    }
}
