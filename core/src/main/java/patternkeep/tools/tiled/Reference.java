package patternkeep.tools.tiled;

import java.util.regex.Pattern;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;

/** The rules for a path by which one file names another. */
final class Reference {
    /** A scheme has two letters or more, unlike a drive. Windows would follow a leading // to another machine. */
    private static final Pattern ADDRESS = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/|//");

    private Reference() {}

    /** The path with forward slashes. */
    static String pathIn(MapFile owner, String written) {
        String path = written.replace('\\', '/');
        if (path.isBlank()) {
            throw new BadInput(Place.startOf(owner.name()), "the path is empty");
        }
        if (path.length() > Limits.PATH_LETTERS) {
            throw refusal(owner, written, "is longer than the limit of " + Limits.PATH_LETTERS + " characters");
        }
        if (ADDRESS.matcher(path).lookingAt()) {
            throw refusal(owner, written, "is an address, not a file; copy the file next to the map");
        }
        return path;
    }

    static BadInput refusal(MapFile owner, String written, String fault) {
        return new BadInput(Place.startOf(owner.name()), Printable.quoted(written) + " " + fault);
    }
}
