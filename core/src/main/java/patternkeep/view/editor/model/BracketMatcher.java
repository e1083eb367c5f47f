package patternkeep.view.editor.model;

import java.util.List;
import java.util.OptionalInt;

/** Finds the other half of a pair of brackets or braces. It skips comments and strings. */
public record BracketMatcher(IndexedText text) {
    private static final String PAIRS = "(){}[]";

    /** The offsets of a bracket that touches the caret and of its other half, or an empty list. */
    public List<Integer> pairAt(int caret) {
        for (int offset = caret - 1; offset <= caret; offset++) {
            OptionalInt other = otherHalf(offset);
            if (other.isPresent()) {
                return List.of(offset, other.getAsInt());
            }
        }
        return List.of();
    }

    public OptionalInt otherHalf(int offset) {
        boolean isBracket = PAIRS.indexOf(text.charAt(offset)) >= 0 && text.isCode(offset);
        return isBracket ? search(text.charAt(offset), offset) : OptionalInt.empty();
    }

    /** The other half of a bracket, as if that bracket stood at the offset. */
    OptionalInt search(char bracket, int offset) {
        boolean opens = PAIRS.indexOf(bracket) % 2 == 0;
        int step = opens ? 1 : -1;
        char wanted = PAIRS.charAt(PAIRS.indexOf(bracket) + step);
        int depth = 0;
        for (int at = offset + step; at >= 0 && at < text.length(); at += step) {
            char found = text.charAt(at);
            if ((found == wanted || found == bracket) && text.isCode(at)) {
                depth += found == bracket ? 1 : -1;
            }
            if (depth < 0) {
                return OptionalInt.of(at);
            }
        }
        return OptionalInt.empty();
    }
}
