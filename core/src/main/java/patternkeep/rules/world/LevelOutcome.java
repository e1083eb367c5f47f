package patternkeep.rules.world;

import patternkeep.rules.HasTextId;

/** How a level stands. */
public enum LevelOutcome implements HasTextId {
    PLAYING,
    WON,
    LOST
}
