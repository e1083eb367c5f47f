package patternkeep.rules.physics;

import patternkeep.rules.HasTextId;

/** What fills one tile. */
public enum TileType implements HasTextId {
    AIR,
    SOLID,
    /** Stops a body that falls on it from above. Everything else passes through. */
    PLATFORM,
    SPIKES,
    /** Solid until a dive smashes it. */
    CRACKED;

    public boolean isSolid() {
        return this == SOLID || this == CRACKED;
    }

    public boolean canBeStoodOn() {
        return isSolid() || this == PLATFORM;
    }
}
