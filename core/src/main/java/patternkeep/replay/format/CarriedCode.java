package patternkeep.replay.format;

import java.util.List;
import patternkeep.rules.history.SavedClassDetails;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;

/**
 * The source of the user's classes that one keyframe needs. It is only text: nothing here compiles or runs it.
 *
 * @param files named without their folders
 */
public record CarriedCode(List<SourceFile> files, SavedClassDetails classDetails) {
    public static final CarriedCode NONE = new CarriedCode(List.of(), SavedClassDetails.NONE);

    public boolean isEmpty() {
        return files.isEmpty();
    }

    /** Whether that code has each of these files, with the same text. If so, it runs the keyframe as it was played. */
    public boolean isPartOf(CompiledUserCode code) {
        return files.stream()
                .allMatch(file ->
                        code.sources().stream().anyMatch(other -> other.text().equals(file.text())));
    }
}
