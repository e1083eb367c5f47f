package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Stands still and never attacks. */
@Role(pattern = STRATEGY, as = "concrete strategy")
public final class StillBehaviour implements Behaviour {
    @Override
    public void act(Enemy self) {
        self.walk(0);
    }
}
