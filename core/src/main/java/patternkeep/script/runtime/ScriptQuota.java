package patternkeep.script.runtime;

import patternkeep.io.FilePosition;
import patternkeep.script.syntax.ScriptLimits;

/**
 * Limits on what statements may do. A script must end within seconds, and the game must stay responsive.
 *
 * @param scope when the counts of ticks, work and statements start again, in words for error messages
 * @param maxAttachments the limit for each of shields, modifiers and observers on one creature
 */
public record ScriptQuota(
        String scope,
        int maxTicks,
        long maxWork,
        int maxStatements,
        int maxCreatures,
        int maxShamans,
        int maxAttachments,
        int maxLevel) {
    static final ScriptQuota SCRIPT = new ScriptQuota(
            "in a script", 1_000_000, 400_000_000, 1_000_000, 10_000, 20, Integer.MAX_VALUE, Integer.MAX_VALUE);
    public static final ScriptQuota GAME =
            new ScriptQuota("at once in the game", 3_600, 40_000_000, 2_000, 200, 8, 64, 50);

    public static final ScriptQuota LESSON =
            new ScriptQuota("on a page of a lesson", 1_800, 40_000_000, 2_000, 12, 2, 16, 50);

    /** Whether the statements act on a game that is being played. */
    public boolean isLiveGame() {
        return equals(GAME);
    }

    public void requireRoom(int present, String things, FilePosition position) {
        if (present >= maxAttachments) {
            throw ScriptLimits.exceeded(position, maxAttachments, things + " on a creature in the game");
        }
    }
}
