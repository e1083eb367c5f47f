package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.List;

/** The lines that were entered, for walking back through. The line being typed waits at the newest end. */
public final class Recall {
    private static final int MOST_LINES = 200;

    private final List<String> lines = new ArrayList<>();
    private String unfinished = "";
    private int at;

    public void add(String line) {
        if (!line.isBlank() && (lines.isEmpty() || !lines.get(lines.size() - 1).equals(line))) {
            lines.add(line);
        }
        if (lines.size() > MOST_LINES) {
            lines.remove(0);
        }
        at = lines.size();
    }

    /** The line to show in place of {@code shown}: -1 goes to an older one, and 1 to a newer. */
    public String step(int direction, String shown) {
        if (at == lines.size()) {
            unfinished = shown;
        }
        at = Math.max(0, Math.min(at + direction, lines.size()));
        return at == lines.size() ? unfinished : lines.get(at);
    }
}
