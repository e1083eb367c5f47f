package patternkeep.view.console;

import com.badlogic.gdx.math.MathUtils;
import patternkeep.script.GameConsole;

/** The line that is being typed, split at the cursor. */
final class ConsoleInputLine {
    private String beforeCursor = "";
    private String afterCursor = "";

    String beforeCursor() {
        return beforeCursor;
    }

    String afterCursor() {
        return afterCursor;
    }

    String text() {
        return beforeCursor + afterCursor;
    }

    void set(String line) {
        beforeCursor = line;
        afterCursor = "";
    }

    /** Returns false, and changes nothing, if the line would become too long. */
    boolean replaceBeforeCursor(String text) {
        boolean fits = (text + afterCursor).codePoints().count() <= GameConsole.MAX_LINE_LENGTH;
        beforeCursor = fits ? text : beforeCursor;
        return fits;
    }

    boolean insert(String text) {
        return replaceBeforeCursor(beforeCursor + text);
    }

    /** Moves by code points, and stops at both ends. */
    void moveCursor(int steps) {
        String line = text();
        int wanted = beforeCursor.codePointCount(0, beforeCursor.length()) + steps;
        int at = line.offsetByCodePoints(0, MathUtils.clamp(wanted, 0, line.codePointCount(0, line.length())));
        beforeCursor = line.substring(0, at);
        afterCursor = line.substring(at);
    }

    void backspace() {
        String kept = afterCursor;
        moveCursor(-1);
        afterCursor = kept;
    }

    /** Erases a whole word, for players who choose words with a gamepad or the mouse. */
    void backspaceWord() {
        String trimmed = beforeCursor.stripTrailing();
        beforeCursor = trimmed.substring(0, trimmed.lastIndexOf(' ') + 1);
    }

    void delete() {
        String kept = beforeCursor;
        moveCursor(1);
        beforeCursor = kept;
    }
}
