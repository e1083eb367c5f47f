package patternkeep.settings;

import java.util.ArrayList;
import java.util.List;

/** The comment lines above a statement, and the comment at its end, which may be empty. Each keeps its {@code #}. */
record TomlComments(List<String> above, String beside) {
    static final TomlComments NONE = new TomlComments(List.of(), "");

    /** For two statements that are written back as one. */
    TomlComments merge(TomlComments later) {
        List<String> lines = new ArrayList<>(above);
        lines.addAll(later.above);
        if (!later.beside.isEmpty()) {
            lines.add(later.beside);
        }
        return new TomlComments(lines, beside);
    }

    String wrap(String statement) {
        StringBuilder text = new StringBuilder();
        above.forEach(line -> text.append(line).append('\n'));
        return text + statement + (beside.isEmpty() ? "" : "  " + beside) + "\n";
    }
}
