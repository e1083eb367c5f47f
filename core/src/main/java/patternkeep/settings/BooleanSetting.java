package patternkeep.settings;

import patternkeep.rules.HasTextId;

/** A setting that is on or off. */
public enum BooleanSetting implements HasTextId {
    TOGGLE_DUCK,
    FULL_SCREEN,
    VSYNC,
    REDUCED_FLASHING,
    /** Names the patterns as they fire in play. */
    LIVE_PATTERNS
}
