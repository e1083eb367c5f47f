package patternkeep.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patternkeep.io.BadInputException;

/** What is wrong with a file, and whether a save would lose any of it. */
final class SettingsProblems {
    static final int MAX_SHOWN = 10;

    private final List<BadInputException> all = new ArrayList<>();
    private boolean hasErrors;

    /** Something that a save will leave out. */
    void addError(BadInputException problem) {
        hasErrors = true;
        all.add(problem);
    }

    /** Something that looks like a slip, but that a save keeps. */
    void addWarning(BadInputException problem) {
        all.add(problem);
    }

    boolean hasErrors() {
        return hasErrors;
    }

    /** The first few, from the top of the file down, and a count of the rest. */
    List<String> messages() {
        List<BadInputException> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparingInt(problem -> problem.position().line()));
        if (sorted.size() > MAX_SHOWN) {
            int more = sorted.size() - MAX_SHOWN;
            BadInputException rest =
                    new BadInputException(sorted.get(MAX_SHOWN).position(), more + " more not shown, from here on");
            sorted.subList(MAX_SHOWN, sorted.size()).clear();
            sorted.add(rest);
        }
        return sorted.stream().map(BadInputException::getMessage).toList();
    }
}
