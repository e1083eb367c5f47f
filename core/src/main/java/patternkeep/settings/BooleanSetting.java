package patternkeep.settings;

import patternkeep.rules.HasTextId;

/** A setting that is on or off. */
public enum BooleanSetting implements HasTextId {
    TOGGLE_DUCK,
    FULL_SCREEN,
    VSYNC,
    REDUCED_FLASHING,
    /** Shows the name of each pattern when it runs in play. */
    LIVE_PATTERNS
}
