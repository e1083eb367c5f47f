package patternkeep.settings;

import java.util.ArrayList;
import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** A table header or an entry in a TOML file. An error in one statement does not affect the others. */
sealed interface TomlStatement {
    /** The full key, including the name of the table. */
    TomlKey key();

    FilePosition position();

    default BadInputException error(String reason) {
        return new BadInputException(position(), reason);
    }

    /** A {@code [table]} line, or a {@code [[table]]} line if {@code repeated} is true. */
    record Header(TomlKey key, FilePosition position, boolean repeated, Comments comments) implements TomlStatement {
        String write() {
            return comments.wrap(repeated ? "[[" + key + "]]" : "[" + key + "]");
        }
    }

    /** A {@code key = value} line. {@code text} is the value as written, and has the {@code innerComments}. */
    record Entry(
            TomlKey key,
            FilePosition position,
            Object value,
            String text,
            Comments comments,
            List<String> innerComments)
            implements TomlStatement {
        /** An error that starts with the key's name. */
        BadInputException valueError(String reason) {
            return error(key.normalisedPart(key.size() - 1) + " " + reason);
        }

        /** The entry as the user wrote it, inside a table whose key has {@code depth} parts. */
        String write(int depth) {
            return comments.wrap(key.withoutFirst(depth) + " = " + text);
        }

        /** The comments to keep when a new value is written. */
        Comments allComments() {
            return comments.merge(new Comments(innerComments, ""));
        }
    }

    /** The comments above a statement, and the one at its end, which may be empty. Each keeps its {@code #}. */
    record Comments(List<String> above, String beside) {
        static final Comments NONE = new Comments(List.of(), "");

        /** Joins the comments of two statements that are written back as one. */
        Comments merge(Comments later) {
            List<String> lines = new ArrayList<>(above);
            lines.addAll(later.above);
            if (!later.beside.isEmpty()) {
                lines.add(later.beside);
            }
            return new Comments(lines, beside);
        }

        String wrap(String statement) {
            StringBuilder text = new StringBuilder();
            above.forEach(line -> text.append(line).append('\n'));
            return text + statement + (beside.isEmpty() ? "" : "  " + beside) + "\n";
        }
    }
}
