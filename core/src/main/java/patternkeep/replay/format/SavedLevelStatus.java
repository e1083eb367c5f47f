package patternkeep.replay.format;

import java.util.List;
import patternkeep.rules.levelscripts.LevelOutcome;

/**
 * The state of a play, stored so that a menu can show it without restoring a world.
 *
 * @param finished whether the level was won and its reward taken
 */
public record SavedLevelStatus(LevelOutcome outcome, boolean hasCheckpoint, boolean finished) {
    public static final SavedLevelStatus INITIAL = new SavedLevelStatus(LevelOutcome.PLAYING, false, false);

    private static final List<LevelOutcome> STORED_ORDER =
            List.of(LevelOutcome.PLAYING, LevelOutcome.WON, LevelOutcome.LOST);
    static final int MAX_CODE = STORED_ORDER.size() * 4 - 1;

    int code() {
        return STORED_ORDER.indexOf(outcome) * 4 + (hasCheckpoint ? 2 : 0) + (finished ? 1 : 0);
    }

    static SavedLevelStatus fromCode(int code) {
        return new SavedLevelStatus(STORED_ORDER.get(code / 4), (code & 2) != 0, (code & 1) != 0);
    }
}
