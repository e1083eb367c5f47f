package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Stands still, and attacks when its observer reports that the player has moved. */
@Role(pattern = STRATEGY, as = "concrete strategy")
public final class LurkBehaviour implements Behaviour {
    @Override
    public void act(Enemy self) {
        self.walk(0);
        if (self.heardPlayerMove()) {
            self.attack();
        }
    }
}
