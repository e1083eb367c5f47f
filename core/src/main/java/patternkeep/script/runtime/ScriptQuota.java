package patternkeep.script.runtime;

import patternkeep.io.FilePosition;
import patternkeep.script.syntax.ScriptLimits;

/**
 * How much may be asked for. A script must end within seconds; the game must answer at once, and stay drawable.
 *
 * @param scope what the ticks, the work and the statements are counted over
 * @param maxAttachments how many shields, modifiers or observers one creature may have, of each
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

    /** Whether the world is one that somebody else plays too. */
    public boolean isLiveGame() {
        return equals(GAME);
    }

    public void requireRoom(int present, String things, FilePosition position) {
        if (present >= maxAttachments) {
            throw ScriptLimits.exceeded(position, maxAttachments, things + " on a creature in the game");
        }
    }
}
