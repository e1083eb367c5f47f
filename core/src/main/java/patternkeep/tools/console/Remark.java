package patternkeep.tools.console;

import java.util.function.Consumer;

/**
 * One line of what the console says. Its text may hold any character that a user typed.
 *
 * @param column where in the text a caret belongs, in code points from 1; 0 for nowhere
 */
public record Remark(Tone tone, String text, int column) {
    /** Who speaks, and why. */
    public enum Tone {
        /** A statement, as it was written. */
        SOURCE,
        PRINTED,
        NOTE,
        ERROR
    }

    public Remark(Tone tone, String text) {
        this(tone, text, 0);
    }

    static Consumer<Remark> printedTo(Consumer<String> lines) {
        return remark -> {
            if (remark.tone() == Tone.PRINTED) {
                lines.accept(remark.text());
            }
        };
    }
}
