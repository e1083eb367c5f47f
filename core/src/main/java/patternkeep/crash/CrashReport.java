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
        return file.map(path -> "A report" + (hasReplay ? ", with a replay in the same folder," : "") + " is in "
                        + PrintableText.escape(path.toString()))
                .orElse("The report could not be saved, so it is printed here.\n" + text);
    }
}
