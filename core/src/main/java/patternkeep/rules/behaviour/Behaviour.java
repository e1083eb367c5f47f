package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Decides, each tick, where an enemy goes and whether it attacks. */
@Role(pattern = STRATEGY, as = "strategy")
interface Behaviour {
    void act(Enemy self);
}
