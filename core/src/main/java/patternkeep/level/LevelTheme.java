package patternkeep.level;

import patternkeep.rules.HasTextId;

/** Chooses a level's backdrop, shadow colour, music and ambience. A map names it in its {@code setting} property. */
public enum LevelTheme implements HasTextId {
    GATE,
    ARMOURY,
    SHIELD_HALL,
    CRYPT,
    WAR_CAMP,
    CLOCK_TOWER,
    THRONE
}
