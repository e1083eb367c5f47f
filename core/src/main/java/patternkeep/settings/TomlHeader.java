package patternkeep.settings;

import patternkeep.io.FilePosition;

/** The line that opens a table, or with {@code repeated} one of an array of tables. */
record TomlHeader(TomlKey key, FilePosition position, boolean repeated, TomlComments comments)
        implements TomlStatement {
    String write() {
        return comments.wrap(repeated ? "[[" + key + "]]" : "[" + key + "]");
    }
}
