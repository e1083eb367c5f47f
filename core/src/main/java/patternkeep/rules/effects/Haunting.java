package patternkeep.rules.effects;

import patternkeep.rules.HasTextId;

/** The ways in which the keep answers a creature that goes too far. */
public enum Haunting implements HasTextId {
    LIGHT,
    SOUND,
    /** A creature that watches, under its own id. */
    SENTRY
}
