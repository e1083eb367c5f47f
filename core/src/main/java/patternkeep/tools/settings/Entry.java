package patternkeep.tools.settings;

import java.util.List;
import patternkeep.tools.text.Place;

/** A key with its value, both parsed and as {@code text}. {@code inside} are the comments within that text. */
record Entry(Key key, Place place, Object value, String text, Comments comments, List<String> inside)
        implements Statement {
    /** The entry as it was, for a table whose own key has {@code depth} parts. */
    String write(int depth) {
        return comments.around(key.after(depth) + " = " + text);
    }

    /** The comments to keep when the value is written anew. */
    Comments allComments() {
        return comments.and(new Comments(inside, ""));
    }
}
