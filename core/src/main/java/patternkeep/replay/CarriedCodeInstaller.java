package patternkeep.replay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.replay.format.CarriedCode;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.UserCodeCompiler;

/** Installs the version of the code that each segment of a recording needs, and the user's own code afterwards. */
final class CarriedCodeInstaller {
    /** Seeking goes back and forth, but each version keeps its classes in memory. */
    private static final int VERSIONS_KEPT = 8;

    private final String recordingName;
    private final boolean trusted;

    /** The oldest first. */
    private final Deque<CompiledUserCode> compiled = new ArrayDeque<>();

    /** What was installed before the first carried version. Null while that is still installed. */
    private @Nullable CompiledUserCode replaced;

    /** Unless {@code trusted}, it compiles nothing, so only the code that is already installed can run. */
    CarriedCodeInstaller(String recordingName, boolean trusted) {
        this.recordingName = recordingName;
        this.trusted = trusted;
    }

    /** Returns true if it installed other classes. A world must then be restored again before it runs. */
    boolean install(CarriedCode needed) {
        CompiledUserCode installed = CompiledUserCode.installed();
        if (needed.isPartOf(installed)) {
            return false;
        }
        CompiledUserCode version = Stream.concat(Stream.ofNullable(replaced), compiled.stream())
                .filter(needed::isPartOf)
                .findFirst()
                .orElseGet(() -> compile(needed));
        if (replaced == null) {
            replaced = installed;
        }
        version.install();
        return true;
    }

    private CompiledUserCode compile(CarriedCode needed) {
        if (!trusted) {
            throw BadInputException.inFile(recordingName, "the recording contains Java code that is not loaded");
        }
        CompiledUserCode version = UserCodeCompiler.compile(needed.files());
        if (!version.problems().isEmpty()) {
            throw BadInputException.inFile(
                    recordingName,
                    "the code in the recording cannot be used: "
                            + version.problems().get(0));
        }
        compiled.add(version);
        if (compiled.size() > VERSIONS_KEPT) {
            compiled.remove();
        }
        return version;
    }

    void restoreOwnCode() {
        if (replaced != null) {
            replaced.install();
            replaced = null;
        }
    }
}
