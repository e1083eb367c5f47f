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
        all.sort(Comparator.comparingInt(problem -> problem.position().line()));
        List<BadInputException> shown = new ArrayList<>(all.subList(0, Math.min(all.size(), MAX_SHOWN)));
        if (all.size() > MAX_SHOWN) {
            int more = all.size() - MAX_SHOWN;
            shown.add(new BadInputException(all.get(MAX_SHOWN).position(), more + " more not shown, from here on"));
        }
        if (newerVersion != null) {
            shown.add(0, newerVersion);
        }
        return shown.stream().map(BadInputException::getMessage).toList();
    }
}
