package patternkeep.tools.tape;

import java.util.List;
import patternkeep.rules.world.Outcome;

/**
 * How a play stands, so that a menu can tell without restoring a world.
 *
 * @param finished whether the level was won and its reward taken
 */
public record Status(Outcome outcome, boolean hasCheckpoint, boolean finished) {
    public static final Status FRESH = new Status(Outcome.PLAYING, false, false);

    private static final List<Outcome> STORED_ORDER = List.of(Outcome.PLAYING, Outcome.WON, Outcome.LOST);
    static final int HIGHEST_CODE = STORED_ORDER.size() * 4 - 1;

    int code() {
        return STORED_ORDER.indexOf(outcome) * 4 + (hasCheckpoint ? 2 : 0) + (finished ? 1 : 0);
    }

    static Status of(int code) {
        return new Status(STORED_ORDER.get(code / 4), (code & 2) != 0, (code & 1) != 0);
    }
}
