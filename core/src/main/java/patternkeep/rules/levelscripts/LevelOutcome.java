package patternkeep.rules.levelscripts;

import patternkeep.rules.HasTextId;

/** Whether a level is still being played, or has been won or lost. */
public enum LevelOutcome implements HasTextId {
    PLAYING,
    WON,
    LOST
}
