package patternkeep.tools.settings;

import java.util.ArrayList;
import java.util.List;

/** The comment lines above a statement, and the comment at its end, which may be empty. Each keeps its {@code #}. */
record Comments(List<String> above, String beside) {
    static final Comments NONE = new Comments(List.of(), "");

    /** For two statements that are written back as one. */
    Comments and(Comments later) {
        List<String> lines = new ArrayList<>(above);
        lines.addAll(later.above);
        if (!later.beside.isEmpty()) {
            lines.add(later.beside);
        }
        return new Comments(lines, beside);
    }

    String around(String statement) {
        StringBuilder text = new StringBuilder();
        above.forEach(line -> text.append(line).append('\n'));
        return text + statement + (beside.isEmpty() ? "" : "  " + beside) + "\n";
    }
}
