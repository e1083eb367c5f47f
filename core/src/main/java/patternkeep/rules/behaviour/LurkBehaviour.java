package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Never looks for the player itself. It attacks when its observer tells of a move. */
@Role(pattern = STRATEGY, as = "concrete strategy")
final class LurkBehaviour implements Behaviour {
    @Override
    public void act(Enemy self) {
        self.walk(0);
        if (self.heardPlayerMove()) {
            self.attack();
        }
    }
}
