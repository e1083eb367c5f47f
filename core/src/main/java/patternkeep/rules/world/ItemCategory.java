package patternkeep.rules.world;

import patternkeep.rules.HasTextId;

/** The things that act when the player touches them. Which weapon or shield an item holds is its {@link ItemType}. */
public enum ItemCategory implements HasTextId {
    GEM,
    HEART,
    SHIELD,
    POWERPLAY,
    WEAPON,
    CHECKPOINT,
    EXIT,
    /** Moves the player's outermost shield to the inside, each time it is touched. */
    SPINDLE,
    /** Once taken, it stays taken through a rewind. */
    KEY,
    /** The prize in a secret area. */
    RELIC
}
