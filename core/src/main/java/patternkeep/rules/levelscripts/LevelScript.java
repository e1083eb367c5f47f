package patternkeep.rules.levelscripts;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/**
 * The rules for winning and losing a level. {@link #advance} fixes the order of the steps. A subclass fills in {@link
 * #isWon}, and any other step that it needs.
 */
@Role(pattern = TEMPLATE_METHOD, as = "abstract class")
public abstract class LevelScript implements Participant {
    private boolean started;

    /** The template method. The game calls it after each tick, and it returns the outcome so far. */
    public final LevelOutcome advance(LevelContext level) {
        if (level.outcome() != LevelOutcome.PLAYING) {
            return level.outcome();
        }
        if (!started) {
            started = true;
            setUp(level);
        }
        if (isLost(level)) {
            return LevelOutcome.LOST;
        }
        if (isWon(level)) {
            reward(level);
            return LevelOutcome.WON;
        }
        afterTick(level);
        return LevelOutcome.PLAYING;
    }

    /** Called once, before the other steps. */
    protected void setUp(LevelContext level) {}

    /** Whether the level is lost. It is asked first in each tick. By default, it is true when the player is dead. */
    protected boolean isLost(LevelContext level) {
        return level.isPlayerDead();
    }

    /** Whether the level is won. It is asked in each tick, but only if the level is not lost. */
    protected abstract boolean isWon(LevelContext level);

    /** Called once, when the level is won. */
    protected void reward(LevelContext level) {}

    /** Called after each tick in which the level was neither lost nor won. */
    protected void afterTick(LevelContext level) {}
}
