package patternkeep.rules.behaviour;

import patternkeep.rules.Role;
import static patternkeep.rules.DesignPattern.STRATEGY;
/** Decides, each tick, where an enemy goes and whether it attacks. */
@Role(pattern = STRATEGY, as = "strategy")
interface Behaviour {
    void act(Enemy self);
}
