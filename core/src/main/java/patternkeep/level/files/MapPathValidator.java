package patternkeep.level.files;

import java.util.regex.Pattern;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;

/** Validates the paths by which one map file refers to another. */
final class MapPathValidator {
    static final int MAX_LENGTH = 1024;

    /** A URL scheme (longer than a drive letter), or a leading //, which Windows reads as a network path. */
    private static final Pattern ADDRESS = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/|//");

    private MapPathValidator() {}

    /** Returns the path with forward slashes. */
    static String validate(MapFile owner, String written) {
        String path = written.replace('\\', '/');
        if (path.isBlank()) {
            throw BadInputException.inFile(owner.name(), "the path is empty");
        }
        if (path.length() > MAX_LENGTH) {
            throw invalidPath(owner, written, "is longer than the limit of " + MAX_LENGTH + " characters");
        }
        if (ADDRESS.matcher(path).lookingAt()) {
            throw invalidPath(owner, written, "is an address, not a file; copy the file next to the map");
        }
        return path;
    }

    static BadInputException invalidPath(MapFile owner, String written, String reason) {
        return BadInputException.inFile(owner.name(), PrintableText.quote(written) + " " + reason);
    }
}
