package patternkeep.level;

import patternkeep.rules.HasTextId;

/** A part of the keep. It chooses a level's backdrop, the colour of its shadows, its music and its ambience. */
public enum LevelTheme implements HasTextId {
    GATE,
    ARMOURY,
    SHIELD_HALL,
    CRYPT,
    WAR_CAMP,
    CLOCK_TOWER,
    THRONE
}
