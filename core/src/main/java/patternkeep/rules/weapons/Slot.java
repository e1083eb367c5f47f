package patternkeep.rules.weapons;

import patternkeep.rules.Named;

/** The two places for a fire mode. A new weapon fills them with its first two modes. */
public enum Slot implements Named {
    PRIMARY,
    SECONDARY
}
