package patternkeep.settings;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** A piece of the file that stands or falls by itself. */
sealed interface TomlStatement permits TomlHeader, TomlEntry {
    /** The whole path, from the top of the file. */
    TomlKey key();

    FilePosition position();

    default BadInputException error(String reason) {
        return new BadInputException(position(), reason);
    }
}
