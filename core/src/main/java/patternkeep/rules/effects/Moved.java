package patternkeep.rules.effects;

import patternkeep.rules.Role;
import static patternkeep.rules.DesignPattern.OBSERVER;
/** A creature is now here. */
@Role(pattern = OBSERVER, as = "event")
record Moved(double x, double y) {}
