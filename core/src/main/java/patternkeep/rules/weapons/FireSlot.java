package patternkeep.rules.weapons;

import patternkeep.rules.HasTextId;

/** The two places for a fire mode. A new weapon fills them with its first two modes. */
public enum FireSlot implements HasTextId {
    PRIMARY,
    SECONDARY
}
