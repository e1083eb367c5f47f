package patternkeep.rules.levelscripts;

import patternkeep.rules.character.GameCharacter;

/** The level as its script sees it. Do not keep it in a field: a rewind replaces the world behind it. */
public interface LevelContext {
    /** Whether the level was still being played, won or lost before this tick. */
    LevelOutcome outcome();

    /** How many ticks have passed in the level. 60 are one second. */
    int ticks();

    /** The player, alive or dead. */
    GameCharacter player();

    /** Whether there is a player, and it has no health left. */
    boolean isPlayerDead();

    /** Whether the player has touched an exit. */
    boolean isExitReached();

    /** How many enemies are alive. */
    int livingEnemies();

    /**
     * Adds an enemy with its usual behaviour, such as {@code spawn("goblin", 8, 0)}. A level has room for 1,000
     * creatures, dead ones included. At most 100 of them may be enemies that cast spells or watch.
     */
    GameCharacter spawn(String kind, double x, double y);

    /** A number from {@code lowest} to {@code highest}, both included. It is the same again in a replay. */
    int randomInt(int lowest, int highest);

    /** If the player has lit a new checkpoint, saves the world so that a retry starts from here. */
    void updateCheckpoints();
}
