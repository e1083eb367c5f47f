package patternkeep.level.tiled;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** A position in a file's text, both as an index and as a line and column. */
public record XmlTextPosition(String text, int index, FilePosition place) {
    public static XmlTextPosition startOf(String file, String text) {
        return new XmlTextPosition(text, 0, FilePosition.startOf(file));
    }

    /** Counts on from here, so that a walk through a whole file takes linear time. */
    public XmlTextPosition forwardTo(int target) {
        int line = place.line();
        int column = place.column();
        for (int i = index; i < target; i++) {
            char letter = text.charAt(i);
            if (letter == '\n') {
                line++;
                column = 1;
            } else if (!Character.isLowSurrogate(letter)) {
                column++;
            }
        }
        return new XmlTextPosition(text, target, new FilePosition(place.file(), line, column));
    }

    public boolean startsWith(String prefix) {
        return text.startsWith(prefix, index);
    }

    public boolean atEnd() {
        return index >= text.length();
    }

    public XmlTextPosition skipWhitespace() {
        int i = index;
        while (i < text.length() && Character.isWhitespace(text.charAt(i))) {
            i++;
        }
        return forwardTo(i);
    }

    public BadInputException error(String reason) {
        return new BadInputException(place, reason);
    }
}
