package patternkeep.crash;

import java.nio.file.Path;
import java.util.Optional;
import patternkeep.io.PrintableText;

/**
 * A report, and where it went.
 *
 * @param file empty if no folder would take it
 */
public record CrashReport(String text, Optional<Path> file, boolean hasReplay) {

    /** For standard error, which is the last place left for a report that has no file. */
    public String locationMessage() {
        return file.map(path -> "A report" + (hasReplay ? ", with a replay beside it," : "") + " is in "
                        + PrintableText.escape(path.toString()))
                .orElse("No folder would take the report, so here it is.\n" + text);
    }
}
