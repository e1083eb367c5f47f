package patternkeep.tools.settings;

import patternkeep.tools.text.Place;

/** The line that opens a table, or with {@code repeated} one of an array of tables. */
record Header(Key key, Place place, boolean repeated, Comments comments) implements Statement {
    String write() {
        return comments.around(repeated ? "[[" + key + "]]" : "[" + key + "]");
    }
}
