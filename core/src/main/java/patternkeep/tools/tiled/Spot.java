package patternkeep.tools.tiled;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** A position in a file's text, both as an index and as a line and column. */
record Spot(String text, int index, Place place) {
    static Spot startOf(String file, String text) {
        return new Spot(text, 0, Place.startOf(file));
    }

    /** Counts on from here, so that a walk through a whole file takes linear time. */
    Spot forwardTo(int target) {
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
        return new Spot(text, target, new Place(place.file(), line, column));
    }

    boolean startsWith(String prefix) {
        return text.startsWith(prefix, index);
    }

    boolean atEnd() {
        return index >= text.length();
    }

    Spot pastBlanks() {
        int i = index;
        while (i < text.length() && Character.isWhitespace(text.charAt(i))) {
            i++;
        }
        return forwardTo(i);
    }

    BadInput fault(String reason) {
        return new BadInput(place, reason);
    }
}
