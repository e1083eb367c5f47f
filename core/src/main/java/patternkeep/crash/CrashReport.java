package patternkeep.crash;

import java.nio.file.Path;
import java.util.Optional;
import patternkeep.io.PrintableText;

/**
 * A written crash report.
 *
 * @param file empty if no folder could be written
 */
public record CrashReport(String text, Optional<Path> file, boolean hasReplay) {

    /** Says where the report is. If it has no file, the message includes the whole report. */
    public String locationMessage() {
        return file.map(path -> "A report" + (hasReplay ? ", with a replay beside it," : "") + " is in "
                        + PrintableText.escape(path.toString()))
                .orElse("No folder would take the report, so here it is.\n" + text);
    }
}
