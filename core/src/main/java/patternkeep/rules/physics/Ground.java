package patternkeep.rules.physics;

import patternkeep.rules.Named;

/** What fills one tile. */
public enum Ground implements Named {
    AIR,
    SOLID,
    /** Holds what comes from above, and lets everything else through. */
    PLATFORM,
    SPIKES,
    /** Solid until a dive smashes it. */
    CRACKED;

    public boolean blocks() {
        return this == SOLID || this == CRACKED;
    }

    public boolean carries() {
        return blocks() || this == PLATFORM;
    }
}
