package patternkeep.rules.weapons;

import patternkeep.rules.HasTextId;

/** The two fire buttons. Each holds one fire mode. A new weapon starts with its first two modes in them. */
public enum FireSlot implements HasTextId {
    PRIMARY,
    SECONDARY
}
