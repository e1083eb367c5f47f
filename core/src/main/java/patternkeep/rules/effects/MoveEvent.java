package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;

/** A creature is now here. */
@Role(pattern = OBSERVER, as = "event")
record MoveEvent(double x, double y) {}
