package patternkeep.settings;

import java.util.List;
import patternkeep.io.FilePosition;

/** A key with its value, both parsed and as {@code text}. {@code inside} are the comments within that text. */
record TomlEntry(
        TomlKey key,
        FilePosition position,
        Object value,
        String text,
        TomlComments comments,
        List<String> innerComments)
        implements TomlStatement {
    /** The entry as it was, for a table whose own key has {@code depth} parts. */
    String write(int depth) {
        return comments.wrap(key.withoutFirst(depth) + " = " + text);
    }

    /** The comments to keep when the value is written anew. */
    TomlComments allComments() {
        return comments.merge(new TomlComments(innerComments, ""));
    }
}
