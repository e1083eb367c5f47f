package patternkeep.learn.examples.state;

import patternkeep.rules.HasTextId;

/** A stance as a bare name, with no code of its own. */
enum StanceName implements HasTextId {
    STANDING,
    DUCKING,
    JUMPING,
    DIVING
}
