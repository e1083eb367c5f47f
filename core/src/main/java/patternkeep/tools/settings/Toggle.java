package patternkeep.tools.settings;

import patternkeep.rules.Named;

/** A setting that is on or off. */
public enum Toggle implements Named {
    TOGGLE_DUCK,
    FULL_SCREEN,
    VSYNC,
    REDUCED_FLASHING,
    /** Names the patterns as they fire in play. */
    LIVE_PATTERNS
}
