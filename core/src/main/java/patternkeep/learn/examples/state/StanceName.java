package patternkeep.learn.examples.state;

import patternkeep.rules.HasTextId;

/** A stance as an enum constant, with no behaviour. */
enum StanceName implements HasTextId {
    STANDING,
    DUCKING,
    JUMPING,
    DIVING
}
