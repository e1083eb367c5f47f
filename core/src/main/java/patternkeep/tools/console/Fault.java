package patternkeep.tools.console;

import java.util.Optional;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** What the two failures that are a user's own have in common. Any other exception is a bug in the game. */
record Fault(Place place, String reason, boolean expectation) {
    static Optional<Fault> of(RuntimeException failure) {
        if (failure instanceof BadInput bad) {
            return Optional.of(new Fault(bad.place(), bad.reason(), false));
        }
        if (failure instanceof ExpectationFailed failed) {
            return Optional.of(new Fault(failed.place(), failed.reason(), true));
        }
        return Optional.empty();
    }

    RuntimeException withAddition(String words) {
        return expectation ? new ExpectationFailed(place, reason + words) : new BadInput(place, reason + words);
    }
}
