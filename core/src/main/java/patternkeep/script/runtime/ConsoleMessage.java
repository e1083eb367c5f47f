package patternkeep.script.runtime;

import java.util.function.Consumer;

/**
 * One line of console output. Its text may hold any character that a user typed.
 *
 * @param column where to draw a caret under the text, in code points from 1; 0 for no caret
 */
public record ConsoleMessage(Type type, String text, int column) {
    /** Decides the message's colour. A script prints only {@code PRINTED} messages. */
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
