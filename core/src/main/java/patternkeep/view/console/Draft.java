package patternkeep.view.console;

import com.badlogic.gdx.math.MathUtils;
import patternkeep.tools.console.Console;

/** The line being typed, on either side of its cursor. */
final class Draft {
    private String before = "";
    private String after = "";

    String before() {
        return before;
    }

    String after() {
        return after;
    }

    String text() {
        return before + after;
    }

    void set(String line) {
        before = line;
        after = "";
    }

    /** Says whether the line had room for it. */
    boolean replaceBefore(String text) {
        boolean fits = (text + after).codePoints().count() <= Console.LONGEST_LINE;
        before = fits ? text : before;
        return fits;
    }

    boolean insert(String text) {
        return replaceBefore(before + text);
    }

    /** By code points, and no further than either end. */
    void moveBy(int steps) {
        String line = text();
        int wanted = before.codePointCount(0, before.length()) + steps;
        int at = line.offsetByCodePoints(0, MathUtils.clamp(wanted, 0, line.codePointCount(0, line.length())));
        before = line.substring(0, at);
        after = line.substring(at);
    }

    void erase() {
        String kept = after;
        moveBy(-1);
        after = kept;
    }

    /** For those who picked the word whole. */
    void eraseWord() {
        String trimmed = before.stripTrailing();
        before = trimmed.substring(0, trimmed.lastIndexOf(' ') + 1);
    }

    void delete() {
        String kept = before;
        moveBy(1);
        before = kept;
    }
}
