package patternkeep.rules.behaviour;

import static patternkeep.rules.DesignPattern.STRATEGY;

import patternkeep.rules.Role;

/** Flies above the player and to one side, and attacks from there. */
@Role(pattern = STRATEGY, as = "concrete strategy")
public final class SwoopBehaviour implements Behaviour {
    private static final double ASIDE_TILES = 3.5;
    private static final double ABOVE_TILES = 3.5;

    @Override
    public void act(Enemy self) {
        if (self.isReadyToAttack() && self.canReachPlayer()) {
            self.attack();
        } else if (self.seesPlayer()) {
            self.moveTowardsPlayer(-self.sideOfPlayer() * ASIDE_TILES, ABOVE_TILES);
        } else {
            self.walk(0);
        }
    }
}
