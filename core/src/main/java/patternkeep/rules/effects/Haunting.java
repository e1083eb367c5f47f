package patternkeep.rules.effects;

import patternkeep.rules.Named;

/** The ways in which the keep answers a creature that goes too far. */
public enum Haunting implements Named {
    LIGHT,
    SOUND,
    /** A creature that watches, under its own id. */
    SENTRY
}
