package patternkeep.tools.console;

import java.util.Collection;
import patternkeep.rules.Named;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.Spelling;

/** A word where a script wrote it. Two names are the same if their keys are, whatever case they were typed in. */
record Name(String key, String typed, Place place) {
    String quoted() {
        return Printable.quoted(typed);
    }

    BadInput unknown(String what, Collection<String> known) {
        return new BadInput(place, Spelling.unknown(what, typed, known));
    }

    <E extends Named> E among(String what, E[] choices) {
        return Named.find(choices, key).orElseThrow(() -> unknown(what, Named.ids(choices)));
    }
}
