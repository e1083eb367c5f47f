package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Attacks whenever it can, and in between walks slowly towards the player. */
@Role(pattern = STRATEGY, as = "concrete strategy")
public final class StalkBehaviour implements Behaviour {
    private static final double CLOSE_ENOUGH_TILES = 4;

    @Override
    public void act(Enemy self) {
        if (self.isReadyToAttack() && self.canReachPlayer()) {
            self.attack();
        } else if (self.seesPlayer() && self.tilesToPlayer() > CLOSE_ENOUGH_TILES) {
            self.walk(self.sideOfPlayer());
        } else {
            self.walk(0);
        }
    }
}
