package patternkeep.tools.levels;

import patternkeep.rules.Named;

/** A part of the keep. It chooses a level's backdrop, the colour of its shadows, its music and its ambience. */
public enum Setting implements Named {
    GATE,
    ARMOURY,
    SHIELD_HALL,
    CRYPT,
    WAR_CAMP,
    CLOCK_TOWER,
    THRONE
}
