package patternkeep.script;

import java.util.ArrayList;
import java.util.List;

/** The lines that the user has entered, for the Up and Down keys. The unfinished line is kept as the newest. */
public final class ConsoleLineHistory {
    private static final int MAX_LINES = 200;

    private final List<String> lines = new ArrayList<>();
    private String unfinished = "";
    private int index;

    public void add(String line) {
        if (!line.isBlank() && (lines.isEmpty() || !lines.get(lines.size() - 1).equals(line))) {
            lines.add(line);
        }
        if (lines.size() > MAX_LINES) {
            lines.remove(0);
        }
        index = lines.size();
    }

    /** Returns the line to show next. {@code direction} is -1 for an older line and 1 for a newer one. */
    public String step(int direction, String shown) {
        if (index == lines.size()) {
            unfinished = shown;
        }
        index = Math.max(0, Math.min(index + direction, lines.size()));
        return index == lines.size() ? unfinished : lines.get(index);
    }
}
