package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/** Decides where an enemy goes and whether it attacks. Any enemy can have any behaviour. */
@Role(pattern = STRATEGY, as = "strategy")
public interface Behaviour extends Participant {
    /** Called 60 times a second, except while the enemy is in the middle of an attack. */
    void act(Enemy self);
}
