package patternkeep.rules.damage;

import patternkeep.rules.Named;

/** The shields that there are. */
public enum ShieldKind implements Named {
    PERCENT,
    FLAT,
    MIRROR,
    GLASS;

    /** Whether its strength is a percentage, and not a number of points. */
    public boolean keepsAShare() {
        return this == PERCENT || this == MIRROR;
    }
}
