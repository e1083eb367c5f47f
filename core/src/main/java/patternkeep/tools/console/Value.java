package patternkeep.tools.console;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** What an expression comes to. No type ever turns into another. */
sealed interface Value permits Amount, Text, Truth {
    /** As {@code print} shows it. */
    String shown();

    /** As a script would write it. */
    default String written() {
        return shown();
    }

    /** Its type and itself, for a message. */
    String described();

    default double asNumber(Place place) {
        throw new BadInput(place, "expected a number, but found " + described());
    }

    default boolean asTruth(Place place) {
        throw new BadInput(place, "expected true or false, but found " + described());
    }
}
