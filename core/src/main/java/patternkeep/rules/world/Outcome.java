package patternkeep.rules.world;

import patternkeep.rules.Named;

/** How a level stands. */
public enum Outcome implements Named {
    PLAYING,
    WON,
    LOST
}
