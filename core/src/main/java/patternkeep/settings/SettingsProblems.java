package patternkeep.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;

/** The errors and warnings found in the settings file. */
final class SettingsProblems {
    static final int MAX_SHOWN = 10;

    private final List<BadInputException> all = new ArrayList<>();
    private boolean hasErrors;
    private @Nullable BadInputException newerVersion;

    /** An error is text that a save will leave out. */
    void addError(BadInputException problem) {
        hasErrors = true;
        all.add(problem);
    }

    /** A warning is text that looks like a mistake, but that a save keeps. */
    void addWarning(BadInputException problem) {
        all.add(problem);
    }

    /** A newer game wrote the file, so this game must not overwrite it. */
    void setNewerVersion(BadInputException notice) {
        newerVersion = notice;
    }

    boolean isNewerVersion() {
        return newerVersion != null;
    }

    boolean hasErrors() {
        return hasErrors;
    }

    /** The newer-version notice if there is one, then the first problems by line, then a count of the rest. */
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
        if (newerVersion != null) {
            sorted.add(0, newerVersion);
        }
        return sorted.stream().map(BadInputException::getMessage).toList();
    }
}
