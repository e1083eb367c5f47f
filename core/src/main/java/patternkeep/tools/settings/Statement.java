package patternkeep.tools.settings;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** A piece of the file that stands or falls by itself. */
sealed interface Statement permits Header, Entry {
    /** The whole path, from the top of the file. */
    Key key();

    Place place();

    default BadInput fault(String reason) {
        return new BadInput(place(), reason);
    }
}
